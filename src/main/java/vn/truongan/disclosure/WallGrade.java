package vn.truongan.disclosure;

/** What a point's status means to someone who works there, worst first. */
enum WallGrade {
    KEEP_OUT,
    TOO_LONG,
    UNSETTLED,
    UNMEASURED,
    LAPSED,
    TIME_LIMITED,
    WITHIN_LIMITS
}
