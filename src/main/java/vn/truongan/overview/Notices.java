package vn.truongan.overview;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.audit.LoggedEvent;
import vn.truongan.time.PortalClock;

/** What labs have done lately that an employer did not ask for and must hear of. */
@ApplicationScoped
@Transactional
public class Notices {

    private static final Duration SHOWN_FOR = Duration.ofDays(30);
    private static final int MOST_SHOWN = 10;

    private static final Map<EventKind, String> PAGES = Map.of(
            EventKind.SURVEY_REVISED, "/surveys/",
            EventKind.SURVEY_WITHDRAWN, "/surveys/",
            EventKind.REVISION_BEGUN, "/surveys/",
            EventKind.ORDER_DECLINED, "/orders/",
            EventKind.ORDER_MOVED, "/orders/");

    public record Notice(String siteName, String path, LoggedEvent event) {}

    private final EventLog events;
    private final PortalClock clock;

    Notices(EventLog events, PortalClock clock) {
        this.events = events;
        this.clock = clock;
    }

    public List<Notice> latest() {
        return events.latestOf(PAGES.keySet(), clock.now().minus(SHOWN_FOR), MOST_SHOWN).stream()
                .map(event -> new Notice(event.siteName(), PAGES.get(event.kind()) + event.recordId(), event))
                .toList();
    }
}
