package vn.truongan.filing;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Month;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import vn.truongan.report.ReportYear;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.time.PortalClock;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.Portal;

/** Submitting reports, one filing, and the decision on it. */
@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class FilingPages {
    private static final String TOPIC = "yearly";

    @CheckedTemplate(basePath = "filing")
    static class Templates {
        static native TemplateInstance submit(
                ReportYear year, List<OwedReport> planned, boolean amends, boolean early, Form form);

        static native TemplateInstance show(
                FilingView filing, List<FilingView> versions, boolean canDecide, boolean canSubmit);

        static native TemplateInstance accept(FilingView filing, Form form);

        static native TemplateInstance sendBack(FilingView filing, Form form);
    }

    private final Filings filings;
    private final Submissions submissions;
    private final FilingDecisions decisions;
    private final ReportRequest request;
    private final Tenant tenant;
    private final Forms forms;
    private final PortalClock clock;

    FilingPages(
            Filings filings,
            Submissions submissions,
            FilingDecisions decisions,
            ReportRequest request,
            Tenant tenant,
            Forms forms,
            PortalClock clock) {
        this.filings = filings;
        this.submissions = submissions;
        this.decisions = decisions;
        this.request = request;
        this.tenant = tenant;
        this.forms = forms;
        this.clock = clock;
    }

    @GET
    @Path("reports/submit")
    public TemplateInstance checkSubmission() {
        return submissionPage(forms.blank(TOPIC));
    }

    @POST
    @Path("reports/submit")
    public Response submit() {
        return forms.submit(
                TOPIC,
                fields -> {
                    List<FilingView> filed = submissions.submit(request.year(), request.province(), fields);
                    String path =
                            filed.size() == 1 ? "/reports/" + filed.get(0).id() : "/reports?year=" + request.year();
                    return new Forms.Done(path, "done_yearly_submitted");
                },
                this::submissionPage);
    }

    @GET
    @Path("reports/{id}")
    public TemplateInstance show(@RestPath UUID id) {
        FilingView filing = filings.find(id);
        Caller caller = tenant.caller();
        return Templates.show(
                filing,
                filings.versionsOf(filing),
                filing.awaitsDecision() && caller.writesAs(OrganisationKind.AUTHORITY),
                filing.latest() && caller.writesAs(filing.filerKind()));
    }

    @GET
    @Path("reports/{id}/report.pdf")
    public Response pdf(@RestPath UUID id) {
        return filings.pdf(id).download();
    }

    @GET
    @Path("reports/{id}/report.xlsx")
    public Response workbook(@RestPath UUID id) {
        return filings.workbook(id).download();
    }

    @GET
    @Path("reports/{id}/accept")
    public TemplateInstance checkAcceptance(@RestPath UUID id) {
        return Templates.accept(decisions.findForDecision(id).requireAwaitingDecision(), forms.blank(TOPIC));
    }

    @POST
    @Path("reports/{id}/accept")
    public Response accept(@RestPath UUID id) {
        return forms.submit(
                TOPIC,
                fields -> decided(decisions.accept(id), "done_yearly_accepted"),
                form -> Templates.accept(filings.find(id), form));
    }

    @GET
    @Path("reports/{id}/return")
    public TemplateInstance checkReturn(@RestPath UUID id) {
        return Templates.sendBack(decisions.findForDecision(id).requireAwaitingDecision(), forms.blank(TOPIC));
    }

    @POST
    @Path("reports/{id}/return")
    public Response sendBack(@RestPath UUID id) {
        return forms.submit(
                TOPIC,
                fields -> decided(decisions.sendBack(id, fields), "done_yearly_returned"),
                form -> Templates.sendBack(filings.find(id), form));
    }

    private TemplateInstance submissionPage(Form form) {
        ReportYear year = request.year();
        List<OwedReport> planned = submissions.plan(year, request.province());
        boolean early =
                year.equals(ReportYear.of(clock.today())) && clock.today().getMonth() != Month.DECEMBER;
        return Templates.submit(
                year, planned, planned.stream().anyMatch(owed -> !owed.state().awaitsFiler()), early, form);
    }

    private static Forms.Done decided(FilingView filing, String confirmation) {
        return new Forms.Done("/reports?year=" + filing.year(), confirmation);
    }
}
