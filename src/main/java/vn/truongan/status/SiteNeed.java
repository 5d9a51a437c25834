package vn.truongan.status;

import java.time.LocalDate;
import vn.truongan.storage.Condition;

/** What a site waits for from its employer. Each is a filter of the list, and a task of the first page. */
public enum SiteNeed {
    REGISTER,
    ORDER,
    MEASURING_AGAIN,
    LATE_RESULT;

    /** Our policy: time enough for a lab to issue what it measured. */
    public static final int DAYS_FOR_A_RESULT = 14;

    /** For a status aliased {@code t}. */
    Condition holdsOn(LocalDate today) {
        return switch (this) {
            case REGISTER -> Condition.of("t.incomplete");
            case ORDER ->
                Condition.of("t.nextStep = 'ORDER' and t.nextDueOn <= :soon", "soon", Schedule.lastDayDueSoon(today));
            case MEASURING_AGAIN -> Condition.of("t.nextStep = 'MEASURING_AGAIN'");
            case LATE_RESULT -> Condition.of("t.visitOn < :late", "late", today.minusDays(DAYS_FOR_A_RESULT));
        };
    }
}
