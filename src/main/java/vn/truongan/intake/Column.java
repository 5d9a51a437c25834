package vn.truongan.intake;

import org.jspecify.annotations.Nullable;
import vn.truongan.intake.grid.Cell;
import vn.truongan.intake.grid.Row;

/**
 * A column of a table.
 *
 * @param heading as written, the rows of a header joined; the column's letter where it has none
 * @param role null if it is not known
 */
record Column(int index, String heading, @Nullable ColumnRole role) {

    /** Stands for a column that the table lacks. All its cells are blank. */
    static Column absent(String name) {
        return new Column(-1, name, null);
    }

    static String letter(int index) {
        return (index >= 26 ? letter(index / 26 - 1) : "") + (char) ('A' + index % 26);
    }

    boolean exists() {
        return index >= 0;
    }

    boolean holdsValues() {
        return role != null && role.holdsValues();
    }

    Cell in(Row row) {
        return row.cell(index);
    }
}
