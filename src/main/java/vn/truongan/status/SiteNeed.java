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

    private static final String ORDERED = """
            exists (from MeasurementOrder o where o.siteId = s.id and o.state in (REQUESTED, ACCEPTED) %s)
            """;
    private static final String TO_MEASURE_AGAIN = """
            (t.exposure = INCONCLUSIVE
                or (t.exposure = NOT_MEASURED and t.dueReason <> NEVER_MEASURED and not t.incomplete)
                or exists (from CorrectiveAction a where a.siteId = s.id and a.state = AWAITING_MEASUREMENT))
            """;

    /** For sites aliased {@code s}, with their status as {@code t}. */
    Condition holdsOn(LocalDate today) {
        Condition unordered = Condition.of("not " + ORDERED.formatted(""));
        return switch (this) {
            case REGISTER -> Condition.of("t.incomplete");
            case ORDER ->
                unordered
                        .and(Condition.of("not " + TO_MEASURE_AGAIN))
                        .and("t.nextDueOn <= :soon", "soon", Schedule.lastDayDueSoon(today));
            case MEASURING_AGAIN -> unordered.and(Condition.of(TO_MEASURE_AGAIN));
            case LATE_RESULT ->
                Condition.of(ORDERED.formatted("and o.plannedOn < :late"), "late", today.minusDays(DAYS_FOR_A_RESULT));
        };
    }
}
