package vn.truongan.review;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import vn.truongan.site.SiteView;
import vn.truongan.site.Sites;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.time.PortalClock;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.ListRequest;
import vn.truongan.web.Portal;

@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class SiteReviewPages {
    private static final String REVIEW = "review";
    private static final String NOTE = "remark";
    private static final int USUAL_DAYS_TO_ANSWER = 15;

    @CheckedTemplate(basePath = "review")
    static class Templates {
        static native TemplateInstance ofSite(
                SiteView site,
                List<ReviewView> reviews,
                List<InternalNotes.Remark> notes,
                List<DossierVisits.Opening> openings,
                List<ReviewKind> kinds,
                boolean forAuthority,
                boolean canReview,
                Form form);

        static native TemplateInstance issue(SiteView site, ReviewKind kind, Form form);
    }

    private final Sites sites;
    private final Reviews reviews;
    private final Reviewing reviewing;
    private final InternalNotes notes;
    private final DossierVisits visits;
    private final Tenant tenant;
    private final ListRequest list;
    private final Forms forms;
    private final PortalClock clock;

    SiteReviewPages(
            Sites sites,
            Reviews reviews,
            Reviewing reviewing,
            InternalNotes notes,
            DossierVisits visits,
            Tenant tenant,
            ListRequest list,
            Forms forms,
            PortalClock clock) {
        this.sites = sites;
        this.reviews = reviews;
        this.reviewing = reviewing;
        this.notes = notes;
        this.visits = visits;
        this.tenant = tenant;
        this.list = list;
        this.forms = forms;
        this.clock = clock;
    }

    @GET
    @Path("sites/{siteId}/reviews")
    public TemplateInstance ofSite(@RestPath UUID siteId) {
        return page(siteId, forms.blank(NOTE));
    }

    @POST
    @Path("sites/{siteId}/reviews")
    public Response addNote(@RestPath UUID siteId) {
        return forms.submit(
                NOTE,
                fields -> {
                    notes.add(siteId, fields);
                    return new Forms.Done("/sites/" + siteId + "/reviews", "done_note_added");
                },
                form -> page(siteId, form));
    }

    @GET
    @Path("sites/{siteId}/reviews/new")
    public TemplateInstance blank(@RestPath UUID siteId) {
        return issuePage(
                siteId, forms.filled(REVIEW, Map.of("deadline", clock.today().plusDays(USUAL_DAYS_TO_ANSWER))));
    }

    @POST
    @Path("sites/{siteId}/reviews/new")
    public Response issue(@RestPath UUID siteId) {
        return forms.submit(
                REVIEW,
                fields -> {
                    reviewing.issue(siteId, fields);
                    return new Forms.Done("/sites/" + siteId + "/reviews", "done_reviewed");
                },
                form -> issuePage(siteId, form));
    }

    private TemplateInstance page(UUID siteId, Form form) {
        SiteView site = sites.findInCare(siteId);
        Caller caller = tenant.caller();
        return Templates.ofSite(
                site,
                reviews.at(site),
                notes.at(site),
                visits.latestAt(site),
                List.of(ReviewKind.values()),
                caller.is(OrganisationKind.AUTHORITY),
                caller.writesAs(OrganisationKind.AUTHORITY),
                form);
    }

    private TemplateInstance issuePage(UUID siteId, Form form) {
        return Templates.issue(
                sites.findForReview(siteId),
                requireNonNullElse(list.filter("kind", ReviewKind.class), ReviewKind.INFORMATION),
                form);
    }
}
