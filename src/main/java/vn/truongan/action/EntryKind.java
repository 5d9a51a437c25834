package vn.truongan.action;

import vn.truongan.audit.EventKind;

public enum EntryKind {
    /** Section IV.3: what keeps workers out of harm until the lasting fix. */
    PROTECTIVE_STEP(EventKind.PROTECTION_RECORDED),
    /** It closes nothing: only a measurement can. */
    FIX(EventKind.FIX_RECORDED),
    /** Decree 44/2016, Art. 37. Only the number examined is kept, never a finding about a person. */
    HEALTH_CHECK(EventKind.HEALTH_CHECK_RECORDED),
    COMMENT(EventKind.ACTION_COMMENTED);

    private final EventKind event;

    EntryKind(EventKind event) {
        this.event = event;
    }

    EventKind event() {
        return event;
    }

    /** A step against the exceedance, which only an unfinished action can take. */
    boolean isStep() {
        return this == PROTECTIVE_STEP || this == FIX;
    }
}
