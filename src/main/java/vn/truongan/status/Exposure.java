package vn.truongan.status;

import org.jspecify.annotations.Nullable;
import vn.truongan.regulation.Verdict;

/** What is known of the field at a point or a site, worst first. */
public enum Exposure {
    EXCEEDED,
    INCONCLUSIVE,
    NOT_MEASURED,
    COMPLIANT,
    /** Retired, on the employer's word. */
    INACTIVE;

    public static Exposure of(Verdict verdict) {
        return switch (verdict) {
            case EXCEEDED -> EXCEEDED;
            case INCONCLUSIVE -> INCONCLUSIVE;
            case COMPLIANT -> COMPLIANT;
        };
    }

    /** An old pass must never look like a current one. */
    public boolean isLapsedPass(@Nullable Schedule schedule) {
        return this == COMPLIANT && schedule == Schedule.OVERDUE;
    }

    boolean isWorseThan(Exposure other) {
        return compareTo(other) < 0;
    }
}
