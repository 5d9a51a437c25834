package vn.truongan.review;

public enum ReplyKind {
    /** The employer's. The others are the authority's. */
    ANSWER,
    RETURN,
    CLOSURE,
    LIFTING
}
