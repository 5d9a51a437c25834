package vn.truongan.notification;

/** Whether what a notice says still holds. */
public enum NoticeState {
    CURRENT,
    /** It was true, and has been put right since. */
    RESOLVED,
    /** Its result was withdrawn or replaced, its date has moved, or a later reminder has taken over. It is not mailed. */
    LAPSED
}
