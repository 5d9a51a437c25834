package vn.truongan.regulation;

/** In the far field E and H keep a fixed ratio, so one tells the other. In the near field they do not. */
public enum Zone {
    NEAR,
    FAR
}
