package vn.truongan.notification;

/** What a notice is about, most pressing first. */
public enum NoticeKind {
    EXCEEDANCE,
    ACTION_OVERDUE,
    MEASUREMENT_OVERDUE,
    AUTHORITY,
    ORGANISATION,
    MEASUREMENT_DUE,
    RESULT,
    ORDER;

    boolean isAlarming() {
        return this == EXCEEDANCE || this == ACTION_OVERDUE || this == MEASUREMENT_OVERDUE;
    }
}
