package vn.truongan.order;

import java.util.List;

public enum OrderState {
    REQUESTED,
    ACCEPTED,
    COMPLETED,
    CANCELLED;

    static final List<OrderState> OPEN = List.of(REQUESTED, ACCEPTED);

    public boolean isOpen() {
        return OPEN.contains(this);
    }
}
