package vn.truongan.status;

public enum DueReason {
    NEVER_MEASURED,
    YEARLY,
    EMPLOYERS_INTERVAL,
    AUTHORITYS_INTERVAL,
    AUTHORITYS_DEADLINE,
    SOURCE_CHANGED
}
