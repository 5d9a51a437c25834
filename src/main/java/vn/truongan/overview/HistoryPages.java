package vn.truongan.overview;

import static vn.truongan.web.CsvExports.column;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.LoggedEvent;
import vn.truongan.site.SiteView;
import vn.truongan.status.PointState;
import vn.truongan.status.SiteHistory;
import vn.truongan.status.Statuses;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.time.PortalClock;
import vn.truongan.web.CsvExports;
import vn.truongan.web.ListRequest;
import vn.truongan.web.Portal;

@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class HistoryPages {

    @CheckedTemplate(basePath = "overview")
    static class Templates {
        static native TemplateInstance history(
                SiteView site,
                Timeline timeline,
                @Nullable LocalDate day,
                @Nullable SiteSnapshot then,
                Slice<LoggedEvent> events);

        static native TemplateInstance point(
                SiteOverview overview, SiteView site, PointState state, @Nullable PointTrend trend, boolean canWrite);
    }

    private final Statuses statuses;
    private final SiteOverviews overviews;
    private final Tenant tenant;
    private final ListRequest list;
    private final CsvExports exports;
    private final PortalClock clock;

    HistoryPages(
            Statuses statuses,
            SiteOverviews overviews,
            Tenant tenant,
            ListRequest list,
            CsvExports exports,
            PortalClock clock) {
        this.statuses = statuses;
        this.overviews = overviews;
        this.tenant = tenant;
        this.list = list;
        this.exports = exports;
        this.clock = clock;
    }

    @GET
    @Path("sites/{id}/history")
    public TemplateInstance history(@RestPath UUID id) {
        SiteHistory history = statuses.historyOf(id);
        LocalDate day = list.day("on");
        SiteSnapshot then =
                day == null || day.isBefore(history.firstDay()) ? null : new SiteSnapshot(history.on(day), day);
        return Templates.history(
                history.site(), Timeline.of(history, clock.today()), day, then, overviews.eventsAt(id, list.paging()));
    }

    @GET
    @Path("sites/{id}/history.csv")
    public Response export(@RestPath UUID id) {
        return exports.of(
                "history.csv",
                overviews.eventsAt(id, Paging.ALL).items(),
                List.of(
                        column("term_time", LoggedEvent::occurredAt),
                        column("history_event", LoggedEvent::kind),
                        column("history_record", LoggedEvent::label),
                        column("term_reason", LoggedEvent::reason),
                        column("history_actor", LoggedEvent::actor),
                        column("history_organisation", LoggedEvent::actorOrganisation)));
    }

    @GET
    @Path("sites/{siteId}/points/{id}")
    public TemplateInstance point(@RestPath UUID siteId, @RestPath UUID id) {
        SiteOverview overview = overviews.of(siteId);
        PointState state = overview.state().point(id);
        return Templates.point(
                overview,
                overview.state().site(),
                state,
                state.results().isEmpty() ? null : PointTrend.of(state.results()),
                tenant.caller().writesAs(OrganisationKind.EMPLOYER));
    }
}
