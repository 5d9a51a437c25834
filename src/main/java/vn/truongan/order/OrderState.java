package vn.truongan.order;

import java.util.List;

public enum OrderState {
    REQUESTED,
    ACCEPTED,
    /** Its survey stands, and the lab is preparing a revision of it. */
    REVISING,
    COMPLETED,
    DECLINED,
    CANCELLED;

    static final List<OrderState> OPEN = List.of(REQUESTED, ACCEPTED, REVISING);

    /** While an order is open, its lab reads the site's register and may issue results. */
    public boolean isOpen() {
        return OPEN.contains(this);
    }

    public boolean awaitsVisit() {
        return this == REQUESTED || this == ACCEPTED;
    }
}
