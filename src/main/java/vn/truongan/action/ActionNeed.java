package vn.truongan.action;

import java.time.LocalDate;
import vn.truongan.storage.Condition;

/** What an action waits for. Each is a filter of the list, and a task of the first page. */
public enum ActionNeed {
    PROTECTION,
    FIX,
    OVERDUE,
    HEALTH_CHECK;

    /** For actions aliased {@code a}. */
    public Condition holdsOn(LocalDate today) {
        return switch (this) {
            case PROTECTION -> Condition.of("a.state = OPEN and not a.workersProtected");
            case FIX -> Condition.of("a.state = OPEN and a.workersProtected");
            case OVERDUE -> Condition.of("a.dueOn < :today", "today", today);
            case HEALTH_CHECK -> Condition.of("a.state <> CANCELLED and not a.examined");
        };
    }
}
