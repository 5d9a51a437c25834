package vn.truongan.overview;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.util.List;
import vn.truongan.action.ActionView;
import vn.truongan.action.Actions;
import vn.truongan.notification.NoticeView;
import vn.truongan.notification.Notices;
import vn.truongan.order.OrderView;
import vn.truongan.order.Orders;
import vn.truongan.oversight.AuthorityViews;
import vn.truongan.status.SiteFilter;
import vn.truongan.status.SiteSummaries;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.storage.Viewing;
import vn.truongan.survey.SurveyView;
import vn.truongan.survey.Surveys;
import vn.truongan.task.Agenda;
import vn.truongan.task.Task;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.web.Portal;

/** An organisation's first page, which answers the question that its kind of organisation comes with. */
@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class HomePages {

    private static final Paging FEW = Paging.first(8);
    private static final int LATEST_NOTICES = 4;

    @CheckedTemplate(basePath = "overview")
    static class Templates {
        static native TemplateInstance employer(
                List<SiteSummaries.Count> counts,
                boolean hasSites,
                List<Task> tasks,
                List<NoticeView> notices,
                Slice<ActionView> actions,
                Slice<OrderView> orders,
                boolean canWrite);

        static native TemplateInstance lab(List<Task> tasks, Slice<SurveyView> drafts, Slice<OrderView> orders);
    }

    private final SiteSummaries sites;
    private final Actions actions;
    private final Orders orders;
    private final Surveys surveys;
    private final Tenant tenant;
    private final Agenda agenda;
    private final Notices notices;
    private final AuthorityViews authority;

    HomePages(
            SiteSummaries sites,
            Actions actions,
            Orders orders,
            Surveys surveys,
            Tenant tenant,
            Agenda agenda,
            Notices notices,
            AuthorityViews authority) {
        this.sites = sites;
        this.actions = actions;
        this.orders = orders;
        this.surveys = surveys;
        this.tenant = tenant;
        this.agenda = agenda;
        this.notices = notices;
        this.authority = authority;
    }

    @GET
    @Viewing
    public Response home() {
        Caller caller = tenant.caller();
        return switch (caller.kind()) {
            case EMPLOYER -> Response.ok(employer(caller)).build();
            case LAB ->
                Response.ok(Templates.lab(agenda.ranked(), surveys.awaitingIssue(FEW), orders.open(FEW)))
                        .build();
            case AUTHORITY -> Response.ok(authority.firstPage()).build();
            case OPERATOR ->
                Response.seeOther(URI.create(Portal.home(caller.organisationId()) + "/organisations"))
                        .build();
        };
    }

    private TemplateInstance employer(Caller caller) {
        List<SiteSummaries.Count> counts = sites.counts();
        return Templates.employer(
                counts,
                counts.stream().anyMatch(count -> count.sites() > 0)
                        || sites.search(SiteFilter.of(null, null), Paging.first(1))
                                        .total()
                                > 0,
                agenda.ranked(),
                notices.latest(LATEST_NOTICES),
                actions.unfinished(FEW),
                orders.open(FEW),
                caller.writesAs(OrganisationKind.EMPLOYER));
    }
}
