package vn.truongan.survey;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.regulation.PointResult;
import vn.truongan.regulation.RuleSets;
import vn.truongan.result.LogChart;
import vn.truongan.result.SideBySide;
import vn.truongan.text.Refusal;
import vn.truongan.web.Portal;

/** A survey's results in depth: one point at a time, and beside the other rule sets. */
@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class ResultPages {

    @CheckedTemplate(basePath = "survey")
    static class Templates {
        static native TemplateInstance pointResult(SurveyView survey, PointPage page);

        static native TemplateInstance comparison(SurveyView survey, SideBySide sideBySide, List<PointResult> results);
    }

    /** One point, and its place among so many. */
    record PointPage(Report.Line line, int number, int points, List<LogChart> logs) {

        public MeasuredPoint facts() {
            return line.point().facts();
        }

        public List<PointResult> results() {
            return List.of(line.result());
        }
    }

    private final Reports reports;

    ResultPages(Reports reports) {
        this.reports = reports;
    }

    @GET
    @Path("surveys/{id}/points/{number}")
    public TemplateInstance point(@RestPath UUID id, @RestPath int number) {
        Report report = reports.of(id);
        if (number < 1 || number > report.lines().size()) {
            throw Refusal.notFound();
        }
        Report.Line line = report.lines().get(number - 1);
        List<LogChart> logs = LogChart.anyIn(line.result())
                ? LogChart.allOf(RuleSets.QCVN_21, reports.inputOf(report, line), line.result())
                : List.of();
        return Templates.pointResult(
                report.survey(), new PointPage(line, number, report.lines().size(), logs));
    }

    @GET
    @Path("surveys/{id}/comparison")
    public TemplateInstance comparison(@RestPath UUID id) {
        Report report = reports.of(id);
        List<PointResult> results =
                report.lines().stream().map(Report.Line::result).toList();
        return Templates.comparison(report.survey(), SideBySide.of(reports.inputOf(report), results), results);
    }
}
