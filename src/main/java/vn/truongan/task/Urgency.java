package vn.truongan.task;

import java.time.LocalDate;

/** Most urgent first. */
public enum Urgency {
    /** Someone may be exposed right now. */
    DANGER,
    OVERDUE,
    /** It has no date, or its date is near. */
    NEXT,
    LATER;

    private static final int NEAR_DAYS = 30;

    public static Urgency of(LocalDate dueOn, LocalDate today) {
        if (dueOn.isBefore(today)) {
            return OVERDUE;
        }
        return dueOn.isAfter(today.plusDays(NEAR_DAYS)) ? LATER : NEXT;
    }
}
