package vn.truongan.filing;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.time.LocalDate;
import vn.truongan.report.paper.Paper;
import vn.truongan.report.paper.Pdfs;
import vn.truongan.report.paper.Spreadsheet;
import vn.truongan.tenancy.OrganisationKind;

/** Decree 44/2016, Art. 45(3): an employer's year in one province. */
record EmployerReport(Sender sender, ProvinceYear year) implements DraftReport {
    @CheckedTemplate(basePath = Pdfs.TEMPLATES)
    static class Templates {
        static native TemplateInstance employerYear(
                Sender sender, ProvinceYear year, LocalDate dueBefore, boolean demo);
    }

    @Override
    public Figures figures() {
        return year.figures();
    }

    @Override
    public Paper pdf() {
        return Paper.pdf(
                fileName(),
                Pdfs.print(Templates.employerYear(
                        sender, year, year.year().dueBefore(OrganisationKind.EMPLOYER), sender.demo())));
    }

    @Override
    public Paper workbook() {
        return Paper.xlsx(fileName(), Spreadsheet.write(file -> {
            YearSheets sheets = new YearSheets(file, sender, year);
            sheets.figures();
            sheets.records();
        }));
    }

    private String fileName() {
        return "bao-cao-nam-" + year.year() + "-tinh-" + year.province().code();
    }
}
