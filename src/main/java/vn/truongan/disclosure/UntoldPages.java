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
import vn.truongan.regulation.Verdict;
import vn.truongan.status.Declared;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.time.PortalClock;
import vn.truongan.web.Choice;
import vn.truongan.web.CsvExports;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.ListRequest;
import vn.truongan.web.Portal;

/** The results that workers have not been told of, at all of an employer's sites. */
@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class UntoldPages {
    @CheckedTemplate(basePath = "disclosure")
    static class Templates {
        static native TemplateInstance untold(
                Slice<SurveyToTell> surveys, List<Choice> provinces, List<Choice> verdicts, boolean canWrite);

        static native TemplateInstance tellAll(
                Slice<SurveyToTell> surveys, String seen, List<Choice> methods, Form form);
    }

    private final SurveysToTell surveys;
    private final Disclosing disclosing;
    private final WallNotices notices;
    private final Tenant tenant;
    private final ListRequest list;
    private final Forms forms;
    private final CsvExports exports;
    private final PortalClock clock;

    UntoldPages(
            SurveysToTell surveys,
            Disclosing disclosing,
            WallNotices notices,
            Tenant tenant,
            ListRequest list,
            Forms forms,
            CsvExports exports,
            PortalClock clock) {
        this.surveys = surveys;
        this.disclosing = disclosing;
        this.notices = notices;
        this.tenant = tenant;
        this.list = list;
        this.forms = forms;
        this.exports = exports;
        this.clock = clock;
    }

    @GET
    @Path("workers")
    public TemplateInstance untold() {
        return Templates.untold(
                search(list.paging()),
                Choice.provinces(),
                Choice.of(List.of(Verdict.values())),
                tenant.caller().writesAs(OrganisationKind.EMPLOYER));
    }

    @GET
    @Path("workers.csv")
    public Response export() {
        return exports.ofLong(
                "undisclosed.csv",
                this::search,
                List.of(
                        column("term_site", SurveyToTell::siteName),
                        column("term_province", SurveyToTell::provinceName),
                        column("term_measured_on", SurveyToTell::measuredOn),
                        column("term_verdict", SurveyToTell::verdict),
                        column("status_declared", survey -> survey.declared() ? Declared.OUTSIDE_RESULT : null)));
    }

    /** For the sites on one page of the list. */
    @GET
    @Path("workers/notices.pdf")
    public Response notices() {
        return notices.ofSitesOf(search(list.paging()).items()).download();
    }

    @GET
    @Path("workers/tell")
    public TemplateInstance tellAllForm() {
        tenant.caller().requireWriter(OrganisationKind.EMPLOYER);
        return tellAllPage(forms.filled(DisclosurePages.TOPIC, Map.of("toldOn", clock.today())));
    }

    @POST
    @Path("workers/tell")
    public Response tellAll() {
        return forms.submit(
                DisclosurePages.TOPIC,
                fields -> {
                    disclosing.tellOfAll(SurveysToTell.Filter.of(list), fields);
                    return new Forms.Done("/workers/disclosures", "done_disclosed");
                },
                this::tellAllPage);
    }

    private TemplateInstance tellAllPage(Form form) {
        // Taken before the list, so that a survey issued in between makes the form stale instead of slipping in.
        String seen = surveys.stampOf(SurveysToTell.Filter.of(list));
        return Templates.tellAll(search(Paging.first(list.paging().size())), seen, DisclosurePages.METHODS, form);
    }

    private Slice<SurveyToTell> search(Paging paging) {
        tenant.caller().require(OrganisationKind.EMPLOYER);
        return surveys.untold(SurveysToTell.Filter.of(list), paging);
    }
}
