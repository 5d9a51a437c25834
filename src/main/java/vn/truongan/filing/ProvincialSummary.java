package vn.truongan.filing;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.List;
import vn.truongan.report.paper.Excerpt;
import vn.truongan.report.paper.Paper;
import vn.truongan.report.paper.Pdfs;
import vn.truongan.report.paper.Spreadsheet;

/** An authority's year in one province: all its employers' records as they are now, and who has reported. */
record ProvincialSummary(Sender sender, ProvinceYear year, List<Roll.Count> counts, List<OwedReport> roll)
        implements DraftReport {
    @CheckedTemplate(basePath = Pdfs.TEMPLATES)
    static class Templates {
        static native TemplateInstance provincialSummary(
                Sender sender, ProvinceYear year, List<Roll.Count> counts, Excerpt<OwedReport> roll, boolean demo);
    }

    @Override
    public Figures figures() {
        return year.figures();
    }

    @Override
    public Paper pdf() {
        return Paper.pdf(
                fileName(),
                Pdfs.print(Templates.provincialSummary(
                        sender, year, counts, Excerpt.of(roll, ProvinceYear.MOST_PRINTED), sender.demo())));
    }

    @Override
    public Paper workbook() {
        return Paper.xlsx(fileName(), Spreadsheet.write(file -> {
            YearSheets sheets = new YearSheets(file, sender, year);
            sheets.figures();
            sheets.roll(roll);
            sheets.records();
        }));
    }

    private String fileName() {
        return "tong-hop-nam-" + year.year() + "-tinh-" + year.province().code();
    }
}
