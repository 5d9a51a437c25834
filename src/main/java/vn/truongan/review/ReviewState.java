package vn.truongan.review;

public enum ReviewState {
    /** For the employer's answer. */
    WAITING,
    ANSWERED,
    CLOSED
}
