package vn.truongan.organisation;

/** Asked as a choice of two, so that whoever approves a lab has to look. */
public enum NoticeScope {
    COVERS_RADIO,
    OTHER_FACTORS
}
