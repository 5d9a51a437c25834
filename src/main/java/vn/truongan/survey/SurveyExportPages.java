package vn.truongan.survey;

import static vn.truongan.web.CsvExports.column;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import vn.truongan.text.Formats;
import vn.truongan.web.CsvExports;
import vn.truongan.web.ListRequest;
import vn.truongan.web.Portal;

/** Surveys as CSV. Each row of an employer's entry is marked, since rows get copied out of their file. */
@Path(Portal.PAGES)
public class SurveyExportPages {
    public static final List<CsvExports.Column<SurveyView>> COLUMNS = List.of(
            column("term_measured_on", SurveyView::measuredOn),
            column("term_site", survey -> survey.facts().siteName()),
            column("term_employer", survey -> survey.facts().employerName()),
            column("term_lab", survey -> survey.facts().labName()),
            column("term_state", SurveyView::stateInWords),
            column("term_verdict", SurveyView::verdict),
            column("status_declared", SurveyView::declared));

    private final Surveys surveys;
    private final Reports reports;
    private final ListRequest list;
    private final CsvExports exports;

    SurveyExportPages(Surveys surveys, Reports reports, ListRequest list, CsvExports exports) {
        this.surveys = surveys;
        this.reports = reports;
        this.list = list;
        this.exports = exports;
    }

    @GET
    @Path("surveys.csv")
    public Response surveys() {
        return exports.ofLong("surveys.csv", paging -> surveys.search(SurveyFilter.of(list), paging), COLUMNS);
    }

    @GET
    @Path("surveys/{id}/readings.csv")
    public Response readings(@RestPath UUID id) {
        SurveyView survey = surveys.find(id);
        return exports.ofLong(
                "readings.csv",
                paging -> reports.unchangedReadingsOf(survey, paging),
                List.of(
                        column("term_point", row -> row.point().name()),
                        column("term_quantity", row -> row.reading().quantity()),
                        column("term_frequency", Reports.Row::frequency),
                        column("term_value", Reports.Row::value),
                        column("term_position", row -> row.reading().position()),
                        column("term_time", row -> inVietnam(row.reading().time())),
                        column("term_minutes", row -> row.point().minutesPerDay()),
                        column("term_zone", row -> row.point().zone()),
                        column("term_job", row -> row.point().job()),
                        column("status_declared", row -> survey.declared())));
    }

    @GET
    @Path("surveys/{id}.csv")
    public Response results(@RestPath UUID id) {
        Report report = reports.of(id);
        return exports.of(
                "results.csv",
                report.lines(),
                List.of(
                        column("term_point", line -> line.result().point()),
                        column("term_verdict", line -> line.result().verdict()),
                        column("term_reason", line -> line.explanation().summary()),
                        column("term_minutes", line -> line.point().facts().minutesPerDay()),
                        column("survey_allowed_minutes", line -> line.result().allowedMinutesPerDay()),
                        column("status_declared", line -> report.survey().declared())));
    }

    private static @Nullable OffsetDateTime inVietnam(@Nullable Instant time) {
        return time == null ? null : time.atZone(Formats.VIETNAM).toOffsetDateTime();
    }
}
