package vn.truongan.survey;

import static java.util.Objects.requireNonNullElse;
import static vn.truongan.web.CsvExports.column;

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
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import vn.truongan.input.Upload;
import vn.truongan.regulation.Verdict;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Formats;
import vn.truongan.web.Choice;
import vn.truongan.web.CsvExports;
import vn.truongan.web.Downloads;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.ListRequest;
import vn.truongan.web.Portal;

/** A survey's pages. A draft's is also where it is issued. */
@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class SurveyPages {

    private static final String TOPIC = "survey";

    @CheckedTemplate(basePath = "survey")
    static class Templates {
        static native TemplateInstance list(
                Slice<SurveyView> surveys, List<Choice> states, List<Choice> verdicts, boolean forLab);

        static native TemplateInstance show(
                Report report,
                SurveyView survey,
                Slice<Report.Line> lines,
                Form form,
                boolean forLab,
                boolean canWrite);

        static native TemplateInstance readings(SurveyView survey, Slice<Reports.Row> rows);
    }

    private final Surveys surveys;
    private final Reports reports;
    private final Originals originals;
    private final Issuing issuing;
    private final Tenant tenant;
    private final Forms forms;
    private final ListRequest list;
    private final CsvExports exports;

    SurveyPages(
            Surveys surveys,
            Reports reports,
            Originals originals,
            Issuing issuing,
            Tenant tenant,
            Forms forms,
            ListRequest list,
            CsvExports exports) {
        this.surveys = surveys;
        this.reports = reports;
        this.originals = originals;
        this.issuing = issuing;
        this.tenant = tenant;
        this.forms = forms;
        this.list = list;
        this.exports = exports;
    }

    @GET
    @Path("surveys")
    public TemplateInstance list() {
        boolean forLab = tenant.caller().is(OrganisationKind.LAB);
        List<SurveyState> states = Stream.of(SurveyState.values())
                .filter(state -> forLab || state != SurveyState.DRAFT)
                .toList();
        return Templates.list(search(list.paging()), Choice.of(states), Choice.of(List.of(Verdict.values())), forLab);
    }

    @GET
    @Path("surveys.csv")
    public Response export() {
        return exports.of(
                "surveys.csv",
                search(Paging.ALL).items(),
                List.of(
                        column("term_measured_on", SurveyView::measuredOn),
                        column("term_site", survey -> survey.facts().siteName()),
                        column("term_employer", survey -> survey.facts().employerName()),
                        column("term_lab", survey -> survey.facts().labName()),
                        column("term_state", SurveyView::state),
                        column("term_verdict", SurveyView::verdict)));
    }

    @GET
    @Path("surveys/{id}")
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
                                    requireNonNullElse(fields.optional("previewed"), ""), fields.has("warningsRead")));
                    return new Forms.Done("/surveys/" + id, "done_issued");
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
    @Path("surveys/{id}/readings.csv")
    public Response exportReadings(@RestPath UUID id) {
        return exports.of(
                "readings.csv",
                reports.readingsOf(surveys.find(id), Paging.ALL).items(),
                List.of(
                        column("term_point", row -> row.point().name()),
                        column("term_quantity", row -> row.reading().quantity()),
                        column("term_frequency", Reports.Row::frequency),
                        column("term_value", Reports.Row::value),
                        column("term_position", row -> row.reading().position()),
                        column(
                                "term_time",
                                row -> Optional.ofNullable(row.reading().time())
                                        .map(time ->
                                                time.atZone(Formats.VIETNAM).toOffsetDateTime())
                                        .orElse(null)),
                        column("term_minutes", row -> row.point().minutesPerDay()),
                        column("term_zone", row -> row.point().zone()),
                        column("term_job", row -> row.point().job())));
    }

    @GET
    @Path("surveys/{id}.csv")
    public Response exportResults(@RestPath UUID id) {
        return exports.of(
                "results.csv",
                reports.of(id).lines(),
                List.of(
                        column("term_point", line -> line.result().point()),
                        column("term_verdict", line -> line.result().verdict()),
                        column("term_reason", line -> line.explanation().summary()),
                        column("term_minutes", line -> line.point().facts().minutesPerDay()),
                        column("survey_allowed_minutes", line -> line.result().allowedMinutesPerDay())));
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
        Caller caller = tenant.caller();
        Slice<Report.Line> lines = Slice.of(report.worstFirst(), list.paging());
        return Templates.show(
                report,
                report.survey(),
                lines,
                form,
                caller.is(OrganisationKind.LAB),
                caller.writesAs(OrganisationKind.LAB));
    }

    private Slice<SurveyView> search(Paging paging) {
        return surveys.search(
                list.search(), list.filter("state", SurveyState.class), list.filter("verdict", Verdict.class), paging);
    }
}
