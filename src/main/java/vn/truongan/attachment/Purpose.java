package vn.truongan.attachment;

/** What a file is attached for. */
public enum Purpose {
    DOCUMENT,
    EVIDENCE,
    OUTSIDE_REPORT,
    ANSWER;

    /** A result or an answer to an authority rests on its files, so those stay. */
    public boolean isRemovable() {
        return this == DOCUMENT || this == EVIDENCE;
    }
}
