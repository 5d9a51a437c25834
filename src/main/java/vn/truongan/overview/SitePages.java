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
import vn.truongan.oversight.AuthorityViews;
import vn.truongan.site.SiteView;
import vn.truongan.status.Exposure;
import vn.truongan.status.PointState;
import vn.truongan.status.Schedule;
import vn.truongan.status.SiteFilter;
import vn.truongan.status.SiteNeed;
import vn.truongan.status.SiteSummaries;
import vn.truongan.status.SiteSummary;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.storage.Viewing;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Message;
import vn.truongan.web.Choice;
import vn.truongan.web.CsvExports;
import vn.truongan.web.ListRequest;
import vn.truongan.web.Portal;

@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class SitePages {

    @CheckedTemplate(basePath = "overview")
    static class Templates {
        static native TemplateInstance sites(
                Slice<SiteSummary> sites,
                List<Choice> exposures,
                List<Choice> schedules,
                List<Choice> provinces,
                List<Choice> needs,
                @Nullable LocalDate day,
                boolean canWrite);

        static native TemplateInstance site(
                SiteOverview overview, SiteView site, Slice<PointState> points, boolean canWrite, boolean canReview);
    }

    private final SiteSummaries summaries;
    private final SiteOverviews overviews;
    private final Tenant tenant;
    private final ListRequest list;
    private final CsvExports exports;
    private final AuthorityViews authority;

    SitePages(
            SiteSummaries summaries,
            SiteOverviews overviews,
            Tenant tenant,
            ListRequest list,
            CsvExports exports,
            AuthorityViews authority) {
        this.summaries = summaries;
        this.overviews = overviews;
        this.tenant = tenant;
        this.list = list;
        this.exports = exports;
        this.authority = authority;
    }

    @GET
    @Path("sites")
    @Viewing
    public TemplateInstance list() {
        if (tenant.caller().is(OrganisationKind.AUTHORITY)) {
            return authority.facilities();
        }
        return Templates.sites(
                summaries.search(SiteFilter.of(list), list.day("on"), list.paging()),
                Choice.of(List.of(Exposure.values())),
                Choice.of(List.of(Schedule.values())),
                Choice.provinces(),
                Choice.of(List.of(SiteNeed.values())),
                list.day("on"),
                tenant.caller().writesAs(OrganisationKind.EMPLOYER));
    }

    @GET
    @Path("sites.csv")
    public Response export() {
        if (tenant.caller().is(OrganisationKind.AUTHORITY)) {
            return authority.facilitiesAsCsv();
        }
        return exports.of(
                "sites.csv",
                summaries
                        .search(SiteFilter.of(list), list.day("on"), Paging.ALL)
                        .items(),
                List.of(
                        column("term_site", SiteSummary::name),
                        column("site_field_code", SiteSummary::code),
                        column("term_province", site -> site.province().name()),
                        column("term_address", SiteSummary::address),
                        column("term_exposure", SiteSummary::exposure),
                        column("status_declared", site -> site.declared() ? Message.of("status_declared") : null),
                        column("term_schedule", SiteSummary::schedule),
                        column("term_next_due", SiteSummary::nextDueOn)));
    }

    @GET
    @Path("sites/{id}")
    @Viewing
    public TemplateInstance show(@RestPath UUID id) {
        SiteOverview overview = overviews.of(id);
        return Templates.site(
                overview,
                overview.state().site(),
                Slice.of(overview.state().worstFirst(), list.paging()),
                tenant.caller().writesAs(OrganisationKind.EMPLOYER),
                tenant.caller().writesAs(OrganisationKind.AUTHORITY));
    }

    @GET
    @Path("sites/{id}.csv")
    public Response exportPoints(@RestPath UUID id) {
        return exports.of(
                "points.csv",
                overviews.of(id).state().worstFirst(),
                List.of(
                        column("term_point", state -> state.point().name()),
                        column("term_exposure", PointState::exposure),
                        column("status_declared", PointState::declared),
                        column("term_reason", PointState::reason),
                        column("term_next_due", PointState::dueOn),
                        column("term_minutes", state -> state.point().minutesPerDay()),
                        column("term_job", state -> state.point().job()),
                        column("term_transmitters", state -> state.point().transmitterNames())));
    }
}
