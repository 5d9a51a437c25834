package vn.truongan.report;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import vn.truongan.instrument.Calibration;
import vn.truongan.regulation.Verdict;
import vn.truongan.report.paper.Paper;
import vn.truongan.report.paper.Pdfs;
import vn.truongan.report.paper.Spreadsheet;
import vn.truongan.report.paper.Worksheet;
import vn.truongan.report.paper.Worksheet.Heading;
import vn.truongan.survey.SurveyFacts;
import vn.truongan.text.Message;

/** The yearly report as files. They are made afresh, since a later withdrawal changes the figures. */
public final class YearlyPapers {

    @CheckedTemplate(basePath = Pdfs.TEMPLATES)
    static class Templates {
        static native TemplateInstance yearly(YearlyReport report, boolean demo);
    }

    private static final Heading PROVINCE = Heading.of(Message.of("term_province"), 16);
    private static final Heading EMPLOYER = Heading.of(Message.of("term_employer"), 44);
    private static final Heading SITES = Heading.of(Message.of("report_sites"), 11);
    private static final Heading SURVEYS = Heading.of(Message.of("report_surveys"), 11);
    private static final Heading POINTS = new Heading(
            Message.of("report_points_measured"),
            13,
            List.of(
                    Message.of("report_total"),
                    Message.label(Verdict.COMPLIANT),
                    Message.label(Verdict.EXCEEDED),
                    Message.label(Verdict.INCONCLUSIVE)));
    private static final Heading NUMBER = Heading.of(Message.of("report_number"), 17);
    private static final Heading MEASURED_ON = Heading.of(Message.of("term_measured_on"), 12);
    private static final Heading SITE = Heading.of(Message.of("term_site"), 30);

    private final YearlyReport report;
    private final Spreadsheet file;

    private YearlyPapers(YearlyReport report, Spreadsheet file) {
        this.report = report;
        this.file = file;
    }

    public static Paper pdf(YearlyReport report) {
        return Paper.pdf(fileName(report), Pdfs.print(Templates.yearly(report, report.demo())));
    }

    public static Paper workbook(YearlyReport report) {
        return Paper.xlsx(fileName(report), Spreadsheet.write(file -> {
            YearlyPapers sheets = new YearlyPapers(report, file);
            sheets.provinces();
            sheets.employers();
            sheets.standing();
            sheets.setAside();
            sheets.instruments();
        }));
    }

    private static String fileName(YearlyReport report) {
        return "bao-cao-nam-" + report.year();
    }

    private void provinces() {
        Worksheet sheet = sheet(Message.of("report_by_province"), PROVINCE, SITES, SURVEYS, POINTS);
        report.provinces().forEach(row -> sheet.row(figures(row.figures(), row.name())));
        sheet.total(figures(report.total(), Message.of("report_total")));
    }

    private void employers() {
        Worksheet sheet = sheet(Message.of("report_by_employer"), PROVINCE, EMPLOYER, SITES, SURVEYS, POINTS);
        report.employers().forEach(row -> sheet.row(figures(row.figures(), row.province(), row.name())));
    }

    private void standing() {
        Heading address = Heading.of(Message.of("term_address"), 28);
        Heading verdict = Heading.of(Message.of("term_verdict"), 22);
        Worksheet sheet = sheet(
                Message.of("report_standing"), NUMBER, MEASURED_ON, PROVINCE, EMPLOYER, SITE, address, verdict, POINTS);
        for (ReportedSurvey survey : report.namedStanding()) {
            sheet.row(tallied(
                    Stream.concat(particulars(survey), Stream.of(survey.facts().siteAddress(), survey.verdict())),
                    survey.tally()));
        }
    }

    private void setAside() {
        Heading state = Heading.of(Message.of("term_state"), 18);
        Worksheet sheet = sheet(Message.of("report_set_aside"), NUMBER, MEASURED_ON, PROVINCE, EMPLOYER, SITE, state);
        for (ReportedSurvey survey : report.namedSetAside()) {
            sheet.row(Stream.concat(particulars(survey), Stream.of(survey.state()))
                    .toArray());
        }
    }

    private void instruments() {
        Worksheet sheet = sheet(
                Message.of("report_instruments"),
                Heading.of(Message.of("term_instrument"), 32),
                Heading.of(Message.of("report_serial_number"), 16),
                Heading.of(Message.of("report_certificate"), 20),
                Heading.of(Message.of("report_certificate_issuer"), 32),
                Heading.of(Message.of("report_certificate_from"), 12),
                Heading.of(Message.of("report_certificate_until"), 12),
                SURVEYS);
        for (YearlyReport.InstrumentRow row : report.instruments()) {
            Calibration held = row.calibration();
            sheet.row(
                    row.name(),
                    row.serialNumber(),
                    held.number(),
                    held.issuer(),
                    held.from(),
                    held.until(),
                    row.surveys());
        }
    }

    private Worksheet sheet(Message name, Heading... headings) {
        Worksheet sheet = file.sheet(name);
        List<Message> lines = new ArrayList<>(
                List.of(Message.of("report_yearly_source", report.lab().name(), report.asOf())));
        if (report.addressee() != null) {
            lines.add(Message.of("yearly_lab_confined", report.addressee().name()));
        }
        if (report.demo()) {
            lines.add(Message.of("report_demo"));
        }
        sheet.introduce(Message.of("report_yearly_sheet", report.year(), name), lines);
        sheet.headings(List.of(headings));
        return sheet;
    }

    private static Stream<Object> particulars(ReportedSurvey survey) {
        SurveyFacts facts = survey.facts();
        return Stream.of(
                survey.number(), survey.measuredOn(), survey.province(), facts.employerName(), facts.siteName());
    }

    private static Object[] figures(LabFigures figures, Object... labels) {
        return tallied(
                Stream.concat(Stream.of(labels), Stream.of(figures.sites(), figures.surveys())), figures.points());
    }

    private static Object[] tallied(Stream<Object> first, Tally points) {
        return Stream.concat(
                        first, Stream.of(points.total(), points.compliant(), points.exceeded(), points.inconclusive()))
                .toArray();
    }
}
