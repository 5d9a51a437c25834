package vn.truongan.status;

/** What rests on the employer's own word. It is marked wherever it shows, and an authority can reject it. */
public enum Declared {
    OUTSIDE_RESULT,
    RESTRICTION,
    RETIREMENT
}
