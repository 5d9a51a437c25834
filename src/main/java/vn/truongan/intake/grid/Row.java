package vn.truongan.intake.grid;

import java.util.List;
import java.util.function.Predicate;

/**
 * One row of a sheet.
 *
 * @param number as a spreadsheet shows it, from 1
 */
public record Row(int number, List<Cell> cells) {

    /** Blank for a column that the row does not have. */
    public Cell cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : Cell.BLANK;
    }

    public boolean isBlank() {
        return !hasCell(cell -> true);
    }

    /** Whether a cell that is not blank passes the test. */
    public boolean hasCell(Predicate<Cell> test) {
        for (Cell cell : cells) {
            if (!cell.isBlank() && test.test(cell)) {
                return true;
            }
        }
        return false;
    }

    /** The texts of the cells that are not blank. */
    public List<String> texts() {
        return cells.stream().filter(cell -> !cell.isBlank()).map(Cell::text).toList();
    }
}
