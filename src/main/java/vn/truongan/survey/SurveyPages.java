package vn.truongan.survey;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import vn.truongan.input.Upload;
import vn.truongan.regulation.Verdict;
import vn.truongan.storage.Slice;
import vn.truongan.storage.Viewing;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.web.Choice;
import vn.truongan.web.Downloads;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.ListRequest;
import vn.truongan.web.Portal;
import vn.truongan.web.PostedFiles;

/** A survey's pages. A draft's is also where it is issued. */
@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class SurveyPages {

    private static final String TOPIC = "survey";

    @CheckedTemplate(basePath = "survey")
    static class Templates {
        static native TemplateInstance list(
                Slice<SurveyView> surveys,
                List<Choice> states,
                List<Choice> verdicts,
                List<Choice> authors,
                boolean forLab,
                boolean forAuthority);

        static native TemplateInstance show(
                Report report, SurveyView survey, Slice<Report.Line> lines, Form form, SurveyRights rights);

        static native TemplateInstance readings(SurveyView survey, Slice<Reports.Row> rows);
    }

    private final Surveys surveys;
    private final Reports reports;
    private final Originals originals;
    private final Issuing issuing;
    private final Tenant tenant;
    private final Forms forms;
    private final ListRequest list;

    SurveyPages(
            Surveys surveys,
            Reports reports,
            Originals originals,
            Issuing issuing,
            Tenant tenant,
            Forms forms,
            ListRequest list) {
        this.surveys = surveys;
        this.reports = reports;
        this.originals = originals;
        this.issuing = issuing;
        this.tenant = tenant;
        this.forms = forms;
        this.list = list;
    }

    @GET
    @Path("surveys")
    public TemplateInstance list() {
        Caller reader = tenant.caller();
        boolean forAuthority = reader.is(OrganisationKind.AUTHORITY);
        List<SurveyState> states = Stream.of(SurveyState.values())
                .filter(state -> !forAuthority || state != SurveyState.DRAFT)
                .toList();
        return Templates.list(
                surveys.search(SurveyFilter.of(list), list.paging()),
                Choice.of(states),
                Choice.of(List.of(Verdict.values())),
                Choice.of(List.of(EnteredBy.values())),
                reader.is(OrganisationKind.LAB),
                forAuthority);
    }

    @GET
    @Path("surveys/{id}")
    @Viewing
    public TemplateInstance show(@RestPath UUID id) {
        return page(id, forms.blank(TOPIC));
    }

    /** The draft's own page is the check before this step, and comes back as it now stands if the step is refused. */
    @POST
    @Path("surveys/{id}")
    public Response issue(@RestPath UUID id) {
        return forms.submit(
                TOPIC,
                fields -> {
                    issuing.issue(
                            id,
                            new Issuing.Confirmation(
                                    requireNonNullElse(fields.optional("previewed"), ""), fields.has("warningsRead")),
                            PostedFiles.all());
                    return new Forms.Done(
                            "/surveys/" + id, surveys.find(id).isOutside() ? "done_entered" : "done_issued");
                },
                form -> page(id, form));
    }

    @GET
    @Path("surveys/{id}/readings")
    public TemplateInstance readings(@RestPath UUID id) {
        SurveyView survey = surveys.find(id);
        return Templates.readings(survey, reports.readingsOf(survey, list.paging()));
    }

    @GET
    @Path("surveys/{id}/revision")
    public Response revision(@RestPath UUID id) {
        return Response.seeOther(URI.create(
                        Portal.home(tenant.caller().organisationId()) + "/surveys/" + surveys.revisionOf(id)))
                .build();
    }

    @GET
    @Path("surveys/{id}/files/{number}")
    public Response original(@RestPath UUID id, @RestPath int number) {
        Upload file = originals.find(id, number);
        return Downloads.of(file.content(), MediaType.APPLICATION_OCTET_STREAM, file.fileName());
    }

    private TemplateInstance page(UUID id, Form form) {
        Report report = reports.of(id);

        Slice<Report.Line> lines = Slice.of(report.worstFirst(), list.paging());
        return Templates.show(report, report.survey(), lines, form, SurveyRights.of(tenant.caller(), report.survey()));
    }
}
