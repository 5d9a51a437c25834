package vn.truongan.oversight;

import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import vn.truongan.status.Schedule;
import vn.truongan.status.Situation;
import vn.truongan.storage.Condition;

/** Why a facility wants an authority's attention, gravest first. */
public enum Concern {
    UNPROTECTED,
    OVERDUE_ACTION,
    WORKERS_EXPOSED,
    EXCEEDED,
    OVERDUE_DIRECTIVE,
    OVERDUE_MEASUREMENT,
    NEVER_MEASURED,
    UNSETTLED,
    /** Any of those above. */
    ANY,
    /** No fault in itself, so it brings no facility to the first page. */
    DECLARED;

    static final List<Concern> GRAVE = List.copyOf(EnumSet.range(UNPROTECTED, UNSETTLED));

    /** For a status aliased {@code t}. */
    Condition holdsOn(LocalDate today) {
        return switch (this) {
            case UNPROTECTED -> Condition.of("t.unprotected");
            case OVERDUE_ACTION -> Schedule.OVERDUE.holdsFor("t.actionDueOn", today);
            case WORKERS_EXPOSED -> Condition.of("t.exposedWorkers > 0");
            case EXCEEDED -> Situation.EXCEEDED.holdsOn(today);
            case OVERDUE_DIRECTIVE -> Schedule.OVERDUE.holdsFor("t.directiveDueOn", today);
            case OVERDUE_MEASUREMENT ->
                Schedule.OVERDUE.holdsFor("t.nextDueOn", today).and(Condition.of("t.dueReason <> NEVER_MEASURED"));
            case NEVER_MEASURED -> Condition.of("t.dueReason = NEVER_MEASURED");
            case UNSETTLED -> Situation.INCONCLUSIVE.holdsOn(today).or(Situation.NOT_MEASURED.holdsOn(today));
            case ANY ->
                GRAVE.stream()
                        .map(concern -> concern.holdsOn(today))
                        .reduce(Condition::or)
                        .orElseThrow();
            case DECLARED -> Condition.of("t.declared");
        };
    }
}
