package vn.truongan.status;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import vn.truongan.storage.Condition;

/** When the next measurement falls due, and how near that is. */
public enum Schedule {
    OVERDUE,
    DUE_SOON,
    CURRENT;

    /** Our policy: time enough to order a measurement and have it made. */
    private static final int DAYS_OF_NOTICE = 60;

    /** Null where nothing is due. */
    public static @Nullable Schedule ofAny(@Nullable LocalDate dueOn, LocalDate today) {
        return dueOn == null ? null : of(dueOn, today);
    }

    public static Schedule of(LocalDate dueOn, LocalDate today) {
        if (dueOn.isBefore(today)) {
            return OVERDUE;
        }
        return dueOn.isAfter(lastDayDueSoon(today)) ? CURRENT : DUE_SOON;
    }

    /** The same rule as {@link #of}, for a query over a column of due dates. */
    public Condition holdsFor(String dueOn, LocalDate today) {
        Condition notOverdue = Condition.of(dueOn + " >= :today", "today", today);
        return switch (this) {
            case OVERDUE -> Condition.of(dueOn + " < :today", "today", today);
            case DUE_SOON -> notOverdue.and(dueOn + " <= :soon", "soon", lastDayDueSoon(today));
            case CURRENT -> notOverdue.and(dueOn + " > :soon", "soon", lastDayDueSoon(today));
        };
    }

    public static LocalDate lastDayDueSoon(LocalDate today) {
        return today.plusDays(DAYS_OF_NOTICE);
    }
}
