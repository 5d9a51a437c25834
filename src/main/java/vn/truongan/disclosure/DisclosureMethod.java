package vn.truongan.disclosure;

public enum DisclosureMethod {
    POSTED,
    MEETING,
    WRITTEN,
    ELECTRONIC
}
