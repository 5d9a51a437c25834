package vn.truongan.report;

import java.util.List;
import java.util.stream.Stream;
import vn.truongan.regulation.Band;
import vn.truongan.report.paper.Spreadsheet;
import vn.truongan.report.paper.Worksheet;
import vn.truongan.report.paper.Worksheet.Heading;
import vn.truongan.site.PointView;
import vn.truongan.site.SiteView;
import vn.truongan.text.Message;

/** A workbook for a lab to fill in and upload. Its headings are ones that the reader of files knows. */
final class ReadingsTemplate {

    private ReadingsTemplate() {}

    static byte[] of(MeasuringPlan plan) {
        return Spreadsheet.write(file -> {
            Worksheet sheet = file.sheet(Message.of("report_template_sheet"));
            SiteView site = plan.register().site();
            sheet.introduce(
                    Message.of("report_sheet_title"),
                    List.of(
                            Message.of("report_template_site", site.name(), site.employerName()),
                            Message.of("report_template_help")));
            sheet.headings(headings(plan));
            plan.rows().forEach(row -> write(row, sheet));
            sheet.blankRows(plan.blankRows());
        });
    }

    private static List<Heading> headings(MeasuringPlan plan) {
        Stream<Heading> known = Stream.of(
                Heading.of(Message.of("report_ordinal"), 5),
                Heading.of(Message.of("term_point"), 36),
                Heading.of(Message.of("report_minutes_heading"), 13),
                Heading.of(Message.of("term_zone"), 14),
                Heading.of(Message.of("term_job"), 18),
                Heading.of(Message.of("report_frequency_from"), 10),
                Heading.of(Message.of("report_frequency_to"), 10));
        return Stream.concat(known, plan.quantities().stream().map(title -> new Heading(title, 8, plan.heights())))
                .toList();
    }

    /**
     * Every row repeats its point, so that rows can be sorted or deleted. A band is two numbers: as text, "3-30"
     * turns into a date when edited, and "2,412" has two readings.
     */
    private static void write(MeasuringPlan.Row row, Worksheet sheet) {
        PointView point = row.point();
        Band band = row.band();
        sheet.row(
                row.number(),
                point.name(),
                point.minutesPerDay(),
                point.zone(),
                point.job(),
                band == null ? null : band.fromMHz(),
                band == null || band.singleFrequency() ? null : band.toMHz());
    }
}
