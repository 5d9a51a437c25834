package vn.truongan.overview;

@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class HistoryPages {

    @CheckedTemplate(basePath = "overview")
    static class Templates {
        static native TemplateInstance history(SiteView site, Timeline timeline, @Nullable LocalDate day, @Nullable SiteSnapshot then, Slice<LoggedEvent> events);

        static native TemplateInstance point(SiteOverview overview, SiteView site, PointState state, @Nullable PointTrend trend, boolean canWrite);
    }

    private final Statuses statuses;
    private final SiteOverviews overviews;
    private final Tenant tenant;
    private final ListRequest list;
    private final CsvExports exports;
    private final PortalClock clock;

    HistoryPages(Statuses statuses, SiteOverviews overviews, Tenant tenant, ListRequest list, CsvExports exports, PortalClock clock) {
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
        SiteSnapshot then = day == null || day.isBefore(history.firstDay()) ? null : new SiteSnapshot(history.on(day), day);
        return Templates.history(history.site(), Timeline.of(history, clock.today()), day, then, overviews.eventsAt(id, list.paging()));
    }

    @GET
    @Path("sites/{id}/history.csv")
    public Response export(@RestPath UUID id) {
        return exports.of("history.csv", overviews.eventsAt(id, Paging.ALL).items(), List.of(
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
        return Templates.point(overview, overview.state().site(), state, state.results().isEmpty() ? null : PointTrend.of(state.results()),
                tenant.caller().writesAs(OrganisationKind.EMPLOYER));
    }
}
