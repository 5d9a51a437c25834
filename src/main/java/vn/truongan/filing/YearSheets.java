package vn.truongan.filing;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vn.truongan.action.EntryKind;
import vn.truongan.equipment.EquipmentState;
import vn.truongan.regulation.Verdict;
import vn.truongan.report.paper.Spreadsheet;
import vn.truongan.report.paper.Worksheet;
import vn.truongan.report.paper.Worksheet.Heading;
import vn.truongan.status.Declared;
import vn.truongan.status.SiteSummary;
import vn.truongan.text.Formats;
import vn.truongan.text.Message;

/** Writes a {@link ProvinceYear} into a workbook. */
final class YearSheets {
    private static final Heading EMPLOYER = Heading.of(Message.of("term_employer"), 44);
    private static final Heading SITE = Heading.of(Message.of("term_site"), 30);
    private static final Heading POINT = Heading.of(Message.of("term_point"), 28);
    private static final Heading MEASURED_ON = narrow(Message.of("term_measured_on"));
    private static final Heading TOLD_ON = narrow(Message.of("disclosure_field_toldOn"));
    private static final Heading DECLARED = Heading.of(Message.of("status_declared"), 24);

    private final Spreadsheet file;
    private final Sender sender;
    private final ProvinceYear year;

    YearSheets(Spreadsheet file, Sender sender, ProvinceYear year) {
        this.file = file;
        this.sender = sender;
        this.year = year;
    }

    void figures() {
        Worksheet sheet = sheet(
                Message.of("report_summary"),
                Heading.of(Message.of("yearly_indicator"), 70),
                narrow(Message.of("yearly_amount")));
        for (Figures.Line line : year.figures().lines()) {
            if (line.indicator().isWhole()) {
                sheet.total(line.indicator(), line.value());
            } else {
                sheet.row(line.indicator(), line.value());
            }
        }
    }

    void roll(List<OwedReport> roll) {
        Worksheet sheet = sheet(
                Message.of("yearly_roll"),
                Heading.of(Message.of("yearly_filer"), 44),
                Heading.of(Message.of("yearly_filer_kind"), 26),
                narrow(Message.of("report_sites")),
                Heading.of(Message.of("term_state"), 18),
                narrow(Message.of("yearly_punctuality")),
                narrow(Message.of("yearly_versions")),
                narrow(Message.of("yearly_submitted_at")));
        for (OwedReport owed : roll) {
            sheet.row(
                    owed.filerName(),
                    owed.filerKind(),
                    owed.ofLab() ? null : owed.sites(),
                    owed.state(),
                    owed.lateness(),
                    owed.versions(),
                    owed.submittedAt() == null ? null : LocalDate.ofInstant(owed.submittedAt(), Formats.VIETNAM));
        }
    }

    void records() {
        sites();
        transmitters();
        surveys();
        actions();
        healthChecks();
        equipment();
        disclosures();
    }

    private void sites() {
        Worksheet sheet = sheet(
                Message.of("term_site"),
                EMPLOYER,
                SITE,
                Heading.of(Message.of("term_address"), 30),
                Heading.of(Message.of("term_exposure"), 24),
                DECLARED,
                narrow(Message.of("term_schedule")),
                narrow(Message.of("term_next_due")));
        for (SiteSummary site : year.sites()) {
            sheet.row(
                    site.employerName(),
                    site.name(),
                    site.address(),
                    site.situation(),
                    site.declared() ? Message.of("status_declared") : null,
                    site.schedule(),
                    site.nextDueOn());
        }
    }

    private void transmitters() {
        Worksheet sheet = sheet(
                Message.of("term_transmitters"),
                EMPLOYER,
                SITE,
                Heading.of(Message.of("term_transmitters"), 30),
                Heading.of(Message.of("yearly_kind"), 28),
                narrow(Message.of("report_frequency_from")),
                narrow(Message.of("report_frequency_to")),
                narrow(Message.of("yearly_watts")),
                Heading.of(Message.of("yearly_retired_on"), 20));
        for (Lines.Transmitter line : year.transmitters()) {
            sheet.row(
                    line.employer(),
                    line.site(),
                    line.name(),
                    line.kind(),
                    line.fromMHz(),
                    line.toMHz(),
                    line.watts(),
                    line.retiredOn());
        }
    }

    private void surveys() {
        Heading points = new Heading(
                Message.of("report_points_measured"),
                13,
                List.of(
                        Message.label(Verdict.COMPLIANT),
                        Message.label(Verdict.EXCEEDED),
                        Message.label(Verdict.INCONCLUSIVE)));
        Worksheet sheet = sheet(
                Message.of("Section_SURVEYS"),
                EMPLOYER,
                SITE,
                MEASURED_ON,
                Heading.of(Message.of("term_lab"), 32),
                Heading.of(Message.of("term_verdict"), 22),
                DECLARED,
                points,
                TOLD_ON);
        for (Lines.Survey line : year.surveys()) {
            sheet.row(
                    line.employer(),
                    line.site(),
                    line.measuredOn(),
                    line.lab(),
                    line.verdict(),
                    outside(line.declared()),
                    line.compliant(),
                    line.exceeded(),
                    line.inconclusive(),
                    line.toldOn());
        }
    }

    private void actions() {
        Worksheet sheet = sheet(
                Message.of("term_actions"),
                EMPLOYER,
                SITE,
                POINT,
                narrow(Message.of("yearly_found_on")),
                narrow(Message.of("yearly_protected_on")),
                Heading.of(Message.label(EntryKind.FIX), 50),
                narrow(Message.of("yearly_closed_on")),
                DECLARED);
        for (Lines.Action line : year.actions()) {
            sheet.row(
                    line.employer(),
                    line.site(),
                    line.point(),
                    line.openedOn(),
                    line.protectedOn(),
                    line.fix(),
                    line.closedOn(),
                    line.declared());
        }
    }

    private void healthChecks() {
        Worksheet sheet = sheet(
                Message.label(EntryKind.HEALTH_CHECK),
                EMPLOYER,
                SITE,
                POINT,
                narrow(Message.of("yearly_examined_on")),
                narrow(Message.of("yearly_examined")));
        for (Lines.HealthCheck line : year.healthChecks()) {
            sheet.row(line.employer(), line.site(), line.point(), line.doneOn(), line.workers());
        }
    }

    private void equipment() {
        Worksheet sheet = sheet(
                Message.of("site_page_equipment"),
                EMPLOYER,
                SITE,
                Heading.of(Message.of("equipment_field_kind"), 28),
                narrow(Message.of("equipment_field_replaceBy")),
                narrow(Message.of("yearly_issued")),
                narrow(Message.label(EquipmentState.IN_USE)),
                narrow(Message.of("yearly_overdue_articles")));
        for (Lines.Articles line : year.equipment()) {
            sheet.row(
                    line.employer(),
                    line.site(),
                    line.kind(),
                    line.replaceBy(),
                    line.issued(),
                    line.inUse(),
                    line.overdueOn(year.day()));
        }
    }

    private void disclosures() {
        Worksheet sheet = sheet(
                Message.of("site_page_disclosures"),
                EMPLOYER,
                SITE,
                MEASURED_ON,
                DECLARED,
                TOLD_ON,
                Heading.of(Message.of("disclosure_field_method"), 30),
                Heading.of(Message.of("disclosure_field_workers"), 16));
        for (Lines.Disclosure line : year.disclosures()) {
            sheet.row(
                    line.employer(),
                    line.site(),
                    line.measuredOn(),
                    outside(line.declared()),
                    line.toldOn(),
                    line.method(),
                    line.workers());
        }
    }

    private Worksheet sheet(Message name, Heading... headings) {
        Worksheet sheet = file.sheet(name);
        Message source = Message.of(
                "yearly_sheet_source",
                sender.organisation().name(),
                year.province().name(),
                year.day(),
                sender.today());
        sheet.introduce(
                Message.of("report_yearly_sheet", year.year(), name),
                sender.demo() ? List.of(source, Message.of("report_demo")) : List.of(source));
        sheet.headings(List.of(headings));
        return sheet;
    }

    private static @Nullable Declared outside(boolean entered) {
        return entered ? Declared.OUTSIDE_RESULT : null;
    }

    private static Heading narrow(Message title) {
        return Heading.of(title, 14);
    }
}
