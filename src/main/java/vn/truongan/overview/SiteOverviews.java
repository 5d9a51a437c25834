package vn.truongan.overview;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.UUID;
import vn.truongan.action.Actions;
import vn.truongan.audit.EventLog;
import vn.truongan.audit.LoggedEvent;
import vn.truongan.declaration.Declarations;
import vn.truongan.order.Orders;
import vn.truongan.site.Sites;
import vn.truongan.status.SiteState;
import vn.truongan.status.Statuses;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.survey.Surveys;
import vn.truongan.time.PortalClock;

@ApplicationScoped
@Transactional
public class SiteOverviews {

    private static final int RECORDS_SHOWN = 20;
    private static final int EVENTS_SHOWN = 8;

    private final Statuses statuses;
    private final Actions actions;
    private final Surveys surveys;
    private final Orders orders;
    private final EventLog events;
    private final PortalClock clock;
    private final Declarations declarations;
    private final Sites sites;

    SiteOverviews(
            Statuses statuses,
            Actions actions,
            Surveys surveys,
            Orders orders,
            EventLog events,
            PortalClock clock,
            Declarations declarations,
            Sites sites) {
        this.statuses = statuses;
        this.actions = actions;
        this.surveys = surveys;
        this.orders = orders;
        this.events = events;
        this.clock = clock;
        this.declarations = declarations;
        this.sites = sites;
    }

    public SiteOverview of(UUID siteId) {
        SiteState state = statuses.find(siteId);
        return new SiteOverview(
                state,
                clock.today(),
                actions.at(siteId, Paging.first(RECORDS_SHOWN)),
                surveys.at(siteId, Paging.first(RECORDS_SHOWN)),
                orders.awaitingVisitAt(siteId),
                declarations.at(state.site()),
                events.latestAt(state.site(), EVENTS_SHOWN));
    }

    public Slice<LoggedEvent> eventsAt(UUID siteId, Paging paging) {
        return events.at(sites.findInCare(siteId), paging);
    }
}
