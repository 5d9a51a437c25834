package vn.truongan.filing;

import java.util.Map;
import vn.truongan.report.LabFigures;
import vn.truongan.report.YearlyPapers;
import vn.truongan.report.YearlyReport;
import vn.truongan.report.paper.Paper;

record LabReport(YearlyReport report) implements DraftReport {
    @Override
    public Figures figures() {
        LabFigures total = report.total();
        return new Figures(Map.of(
                Indicator.EMPLOYERS,
                total.employers(),
                Indicator.SITES,
                total.sites(),
                Indicator.SURVEYS,
                total.surveys(),
                Indicator.POINTS,
                total.points().total(),
                Indicator.POINTS_COMPLIANT,
                total.points().compliant(),
                Indicator.POINTS_EXCEEDED,
                total.points().exceeded(),
                Indicator.POINTS_INCONCLUSIVE,
                total.points().inconclusive()));
    }

    @Override
    public Paper pdf() {
        return YearlyPapers.pdf(report);
    }

    @Override
    public Paper workbook() {
        return YearlyPapers.workbook(report);
    }
}
