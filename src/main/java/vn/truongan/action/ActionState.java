package vn.truongan.action;

import java.util.List;

public enum ActionState {
    OPEN,
    AWAITING_MEASUREMENT,
    CLOSED,
    CANCELLED;

    static final List<ActionState> UNFINISHED = List.of(OPEN, AWAITING_MEASUREMENT);

    public boolean isUnfinished() {
        return UNFINISHED.contains(this);
    }

    public boolean isAwaitingMeasurement() {
        return this == AWAITING_MEASUREMENT;
    }
}
