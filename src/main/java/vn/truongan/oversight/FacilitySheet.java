package vn.truongan.oversight;

import static vn.truongan.web.CsvExports.column;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import vn.truongan.report.paper.Paper;
import vn.truongan.report.paper.Spreadsheet;
import vn.truongan.report.paper.Worksheet;
import vn.truongan.text.Message;
import vn.truongan.web.CsvExports;

/** The list of facilities as a file. */
final class FacilitySheet {
    private record Column(String heading, int width, Function<Facility, ? extends @Nullable Object> value) {}

    private static final List<Column> LAYOUT = List.of(
            new Column("term_site", 28, facility -> facility.site().name()),
            new Column("term_address", 24, facility -> facility.site().address()),
            new Column(
                    "term_province", 16, facility -> facility.site().province().name()),
            new Column("term_employer", 30, facility -> facility.site().employerName()),
            new Column("oversight_tax_code", 16, Facility::taxCode),
            new Column("oversight_standing", 16, Facility::standing),
            new Column("term_exposure", 22, facility -> facility.site().situation()),
            new Column(
                    "status_declared",
                    13,
                    facility -> facility.site().declared() ? Message.of("status_declared") : null),
            new Column("term_schedule", 13, facility -> facility.site().schedule()),
            new Column("term_next_due", 13, facility -> facility.site().nextDueOn()),
            new Column(
                    "oversight_workers",
                    14,
                    facility -> facility.exposedWorkers() == 0 ? null : facility.exposedWorkers()),
            new Column("oversight_concern", 40, Facility::reasons));

    static final List<CsvExports.Column<Facility>> COLUMNS = LAYOUT.stream()
            .map(column -> CsvExports.<Facility>column(column.heading(), column.value()))
            .toList();

    private FacilitySheet() {}

    static Paper of(List<Facility> facilities, String authority, LocalDate day) {
        return Paper.xlsx("co-so-" + day, Spreadsheet.write(file -> {
            Worksheet sheet = file.sheet(Message.of("term_site"));
            sheet.introduce(
                    Message.of("oversight_sheet_title"),
                    List.of(Message.of("oversight_sheet_source", authority, day, facilities.size())));
            sheet.headings(LAYOUT.stream()
                    .map(column -> Worksheet.Heading.of(Message.of(column.heading()), column.width()))
                    .toList());
            facilities.forEach(facility -> sheet.row(LAYOUT.stream()
                    .map(column -> column.value().apply(facility))
                    .toArray()));
        }));
    }
}
