package vn.truongan.status;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import vn.truongan.storage.Condition;

/** Exposure, with a pass that is overdue set apart. Each site is in exactly one, so their counts add up. */
public enum Situation {
    EXCEEDED,
    INCONCLUSIVE,
    NOT_MEASURED,
    LAPSED,
    COMPLIANT,
    INACTIVE;

    public static Situation of(Exposure exposure, @Nullable Schedule schedule) {
        return exposure.isLapsedPass(schedule) ? LAPSED : valueOf(exposure.name());
    }

    /** The same rule, for a status aliased {@code t}. */
    public Condition holdsOn(LocalDate day) {
        Condition passed = Condition.of("t.exposure = COMPLIANT");
        Condition overdue = Schedule.OVERDUE.holdsFor("t.nextDueOn", day);
        return switch (this) {
            case LAPSED -> passed.and(overdue);
            case COMPLIANT -> passed.and(overdue.within("not %s"));
            case EXCEEDED, INCONCLUSIVE, NOT_MEASURED, INACTIVE -> Condition.of("t.exposure = " + name());
        };
    }
}
