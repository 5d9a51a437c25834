package vn.truongan.review;

import java.util.List;
import vn.truongan.audit.EventKind;

/** All but an acceptance have a deadline and await an answer, and are called directives. */
public enum ReviewKind {
    ACCEPTANCE(EventKind.SITE_ACCEPTED),
    INFORMATION(EventKind.INFORMATION_REQUESTED),
    MEASURE_AGAIN(EventKind.DIRECTIVE_ISSUED),
    MEASURE_MORE_OFTEN(EventKind.DIRECTIVE_ISSUED),
    FIX(EventKind.DIRECTIVE_ISSUED);

    static final List<ReviewKind> DIRECTIVES = List.of(INFORMATION, MEASURE_AGAIN, MEASURE_MORE_OFTEN, FIX);

    private final EventKind event;

    ReviewKind(EventKind event) {
        this.event = event;
    }

    EventKind event() {
        return event;
    }
}
