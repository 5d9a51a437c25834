package vn.truongan.intake;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import vn.truongan.intake.grid.Cell;
import vn.truongan.intake.grid.Row;
import vn.truongan.intake.value.Decimals;
import vn.truongan.intake.value.Measure;
import vn.truongan.intake.value.Terms;
import vn.truongan.intake.value.Texts;

/** Tells the rows of a header from titles and from data. */
final class HeaderRows {

    private static final Pattern SCALE =
            Pattern.compile("[kmg]?hz|c?m|den|to|(?:phut|gio|min(?:ute)?s?|h|hours?)(?:(?:per)?(?:ngay|ca|day))?");

    private final ReadOptions options;
    private final Memo<String, Optional<ColumnRole>> roles;

    HeaderRows(ReadOptions options) {
        this.options = options;
        this.roles = new Memo<>(text -> options.role(text).or(() -> Headings.role(text)));
    }

    Optional<ColumnRole> role(String heading) {
        return heading.length() > Headings.MAX_LENGTH ? Optional.empty() : roles.get(heading);
    }

    int knownHeadings(Row row) {
        return (int) row.texts().stream().filter(text -> role(text).isPresent()).count();
    }

    /**
     * Within a table more is asked, because "P1, E, 900 MHz, -, V/m" is made of words that headings use too, and a
     * signature line may hold "Ngày" and "Người đo".
     */
    boolean starts(Row row, boolean withinTable) {
        if (!isWords(row) || row.texts().size() < 2) {
            return false;
        }
        List<ColumnRole> known =
                row.texts().stream().flatMap(text -> role(text).stream()).toList();
        boolean namesPoints = known.contains(ColumnRole.POINT);
        boolean hasValues = known.stream().anyMatch(ColumnRole::holdsValues);
        boolean hasOthers = known.stream().anyMatch(role -> !role.holdsValues() && role != ColumnRole.IGNORED);
        if (!withinTable) {
            return namesPoints || known.size() >= 2;
        }
        boolean allKnown = known.size() == row.texts().size();
        return known.size() >= 2 && (namesPoints || isSerial(row.cell(0)) || (allKnown && hasValues && hasOthers));
    }

    /** A row such as ";;Kết quả;;Giới hạn", which may turn out to stand over a header. A title starts further left. */
    boolean mayGroup(Row row) {
        return row.cell(0).isBlank() && isWords(row) && knownHeadings(row) > 0;
    }

    boolean continues(List<Row> header, Row row) {
        List<Column> columns = HeaderColumns.of(header, this);
        Optional<Column> point = columns.stream()
                .filter(column -> column.role() == ColumnRole.POINT)
                .findFirst();
        Row last = header.get(header.size() - 1);
        if (point.isPresent()
                && !point.get().in(row).isBlank()
                && !point.get().in(row).equals(point.get().in(last))
                && !(isWords(row) && role(point.get().in(row).text()).equals(Optional.of(ColumnRole.UNIT)))) {
            return false;
        }
        if (!isWords(row)) {
            return point.isPresent() && isNumbersUnderGroup(last, row);
        }
        // Without a column of names, a first row of data such as "E, 900 MHz, -, V/m" would pass for units.
        boolean underQuantity = columns.stream()
                .anyMatch(column -> column.role() == ColumnRole.QUANTITY
                        && Terms.findQuantity(column.in(row).text()).isPresent());
        return !underQuantity
                && row.hasCell(cell -> role(cell.text()).isPresent()
                        || (point.isPresent() && RowLabels.headsAnOutcome(cell.text()))
                        || SCALE.matcher(Texts.compact(cell.text())).matches());
    }

    /** Official forms put the limits between the quantities and the "Đạt | Không đạt" under them. */
    static boolean mayInterrupt(Row row) {
        return !row.isBlank() && RowLabels.of(row.texts().get(0)) == RowLabels.Label.LIMIT;
    }

    static boolean resumes(Row row) {
        return isWords(row) && row.hasCell(cell -> RowLabels.headsAnOutcome(cell.text()));
    }

    private boolean isSerial(Cell cell) {
        return role(cell.text()).equals(Optional.of(ColumnRole.SERIAL_NUMBER));
    }

    /** Whether the lab's own mapping has this heading. */
    boolean isMapped(String heading) {
        return options.role(heading).isPresent();
    }

    /** Heights such as "0,5 | 1 | 1,5" under one merged heading. */
    private static boolean isNumbersUnderGroup(Row above, Row row) {
        return IntStream.range(1, row.cells().size())
                .anyMatch(i -> Decimals.isPlain(row.cell(i).text())
                        && Decimals.isPlain(row.cell(i - 1).text())
                        && above.cell(i).isBlank());
    }

    /** No value, and no label such as "Tần số:" that would make it a line of particulars. */
    private static boolean isWords(Row row) {
        return !row.hasCell(cell -> Decimals.isPlain(cell.text()))
                && !row.hasCell(Measure::isPossible)
                && !isParticulars(row);
    }

    private static boolean isParticulars(Row row) {
        List<String> texts = row.texts();
        return texts.get(0).endsWith(":")
                && texts.size() > 1
                && !texts.get(1).endsWith(":")
                && Headings.role(texts.get(1))
                        .filter(role -> !role.holdsValues())
                        .isEmpty();
    }
}
