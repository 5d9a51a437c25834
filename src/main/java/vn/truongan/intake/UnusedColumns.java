package vn.truongan.intake;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import vn.truongan.intake.grid.Cell;
import vn.truongan.intake.grid.Row;
import vn.truongan.intake.value.Measure;
import vn.truongan.intake.value.NameText;
import vn.truongan.intake.value.Texts;
import vn.truongan.text.Message;

/** Watches the columns of a table that give nothing, so that none is left out unnoticed. */
final class UnusedColumns {

    /** A frequency or a length of time, which would change a verdict as a reading would. */
    private static final Pattern FACT =
            Pattern.compile("\\d[^a-z]*(?:[kmg]?hz|phut|gio|h|hours?|min(?:ute)?s?)(?:/ngay|/day)?");

    private final Intake intake;
    private final Layout layout;
    private final int headerRow;
    private final Set<Integer> listed = new HashSet<>();

    UnusedColumns(Intake intake, Layout layout, int headerRow) {
        this.intake = intake;
        this.layout = layout;
        this.headerRow = headerRow;
    }

    static Message unknown(Column column, Row row) {
        String sample = Texts.quote(column.in(row).text());
        if (column.heading().equals(Column.letter(column.index()))) {
            return Message.of("intake_column_without_heading", sample);
        }
        return NameText.garbling(column.heading()).orElse(Message.of("intake_column_unknown", sample));
    }

    void check(Row row, Place place) {
        for (int i = 0; i < row.cells().size(); i++) {
            Cell cell = row.cell(i);
            if (!cell.isBlank()) {
                check(layout.at(i), cell, row, place);
            }
        }
    }

    private void check(Column column, Cell cell, Row row, Place place) {
        if (column.role() == null && mayMatter(column, cell)) {
            intake.problems().addOnce(place, column.heading(), unknown(column, row));
        } else if ((column.role() == null || column.role() == ColumnRole.IGNORED) && listed.add(column.index())) {
            intake.remarks().passOver(place.sheet(), headerRow, column.heading(), PassOverReason.UNUSED_COLUMN);
        }
    }

    private boolean mayMatter(Column column, Cell cell) {
        return !Measure.isAbsent(cell)
                && (layout.namesUnit(column)
                        || Measure.isPossible(cell)
                        || FACT.matcher(Texts.fold(cell.text())).matches());
    }
}
