package vn.truongan.disclosure;

import static vn.truongan.web.CsvExports.column;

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
import org.jspecify.annotations.Nullable;
import vn.truongan.site.SiteView;
import vn.truongan.site.Sites;
import vn.truongan.status.Declared;
import vn.truongan.storage.Slice;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Message;
import vn.truongan.time.PortalClock;
import vn.truongan.web.Choice;
import vn.truongan.web.CsvExports;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.ListRequest;
import vn.truongan.web.Portal;

/** One site's disclosures, and the list of all. */
@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class DisclosurePages {
    static final String TOPIC = "disclosure";
    static final List<Choice> METHODS = Choice.of(List.of(DisclosureMethod.values()));

    @CheckedTemplate(basePath = "disclosure")
    static class Templates {
        static native TemplateInstance atSite(
                SiteView site,
                List<SurveyToTell> untold,
                Slice<DisclosureView> records,
                List<Choice> surveys,
                List<Choice> methods,
                boolean canWrite,
                Form form);

        static native TemplateInstance all(
                Slice<DisclosureView> records, List<Choice> methods, List<Choice> provinces, boolean canWrite);

        static native TemplateInstance strikeOut(DisclosureView told, Form form);
    }

    private final Disclosures disclosures;
    private final Disclosing disclosing;
    private final SurveysToTell surveys;
    private final WallNotices notices;
    private final Sites sites;
    private final Tenant tenant;
    private final ListRequest list;
    private final Forms forms;
    private final CsvExports exports;
    private final PortalClock clock;

    DisclosurePages(
            Disclosures disclosures,
            Disclosing disclosing,
            SurveysToTell surveys,
            WallNotices notices,
            Sites sites,
            Tenant tenant,
            ListRequest list,
            Forms forms,
            CsvExports exports,
            PortalClock clock) {
        this.disclosures = disclosures;
        this.disclosing = disclosing;
        this.surveys = surveys;
        this.notices = notices;
        this.sites = sites;
        this.tenant = tenant;
        this.list = list;
        this.forms = forms;
        this.exports = exports;
        this.clock = clock;
    }

    @GET
    @Path("sites/{siteId}/disclosures")
    public TemplateInstance atSite(@RestPath UUID siteId) {
        List<UUID> untold =
                surveys.untoldAt(siteId).stream().map(SurveyToTell::surveyId).toList();
        return sitePage(siteId, forms.filled(TOPIC, Map.of("surveyIds", untold, "toldOn", clock.today())));
    }

    @POST
    @Path("sites/{siteId}/disclosures")
    public Response tell(@RestPath UUID siteId) {
        return forms.submit(
                TOPIC,
                fields -> {
                    disclosing.tellAt(siteId, fields);
                    return new Forms.Done("/sites/" + siteId + "/disclosures", "done_disclosed");
                },
                form -> sitePage(siteId, form));
    }

    @GET
    @Path("sites/{siteId}/disclosures.csv")
    public Response exportOfSite(@RestPath UUID siteId) {
        return export(sites.findInCare(siteId));
    }

    @GET
    @Path("sites/{siteId}/notice.pdf")
    public Response notice(@RestPath UUID siteId) {
        return notices.of(siteId).download();
    }

    @GET
    @Path("workers/disclosures")
    public TemplateInstance all() {
        tenant.caller().require(OrganisationKind.EMPLOYER);
        return Templates.all(disclosures.search(null, list, list.paging()), METHODS, Choice.provinces(), canWrite());
    }

    @GET
    @Path("workers/disclosures.csv")
    public Response exportOfAll() {
        tenant.caller().require(OrganisationKind.EMPLOYER);
        return export(null);
    }

    @GET
    @Path("workers/disclosures/{id}/void")
    public TemplateInstance voidForm(@RestPath UUID id) {
        return Templates.strikeOut(disclosing.findForChange(id), forms.blank(TOPIC));
    }

    @POST
    @Path("workers/disclosures/{id}/void")
    public Response strikeOut(@RestPath UUID id) {
        return forms.submit(
                TOPIC,
                fields -> new Forms.Done(
                        "/sites/" + disclosing.strikeOut(id, fields).siteId() + "/disclosures",
                        "done_disclosure_voided"),
                form -> Templates.strikeOut(disclosures.find(id), form));
    }

    private TemplateInstance sitePage(UUID siteId, Form form) {
        SiteView site = sites.findInCare(siteId);
        List<Choice> standing = surveys.standingAt(siteId).stream()
                .map(survey -> Choice.of(
                        survey.surveyId(),
                        survey.declared()
                                ? Message.of("disclosure_choice_declared", survey.measuredOn(), survey.verdict())
                                : Message.of("disclosure_choice", survey.measuredOn(), survey.verdict())))
                .toList();
        return Templates.atSite(
                site,
                surveys.untoldAt(siteId),
                disclosures.search(site, list, list.paging()),
                standing,
                METHODS,
                canWrite(),
                form);
    }

    private Response export(@Nullable SiteView site) {
        return exports.ofLong(
                "disclosures.csv",
                paging -> disclosures.search(site, list, paging),
                List.of(
                        column("term_site", DisclosureView::siteName),
                        column("term_measured_on", DisclosureView::measuredOn),
                        column("term_verdict", DisclosureView::verdict),
                        column("status_declared", told -> told.declared() ? Declared.OUTSIDE_RESULT : null),
                        column("term_state", DisclosureView::surveyState),
                        column("disclosure_field_toldOn", DisclosureView::toldOn),
                        column("disclosure_field_method", DisclosureView::method),
                        column("disclosure_field_workers", DisclosureView::workers),
                        column("disclosure_field_note", DisclosureView::note),
                        column("disclosure_recorded_by", DisclosureView::recordedBy),
                        column("disclosure_field_reason", DisclosureView::voidReason)));
    }

    private boolean canWrite() {
        return tenant.caller().writesAs(OrganisationKind.EMPLOYER);
    }
}
