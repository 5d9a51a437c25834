package vn.truongan.intake.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import org.apache.poi.ss.util.CellRangeAddress;
import vn.truongan.text.Message;

/** Gathers a workbook's cells into rows, and repeats a cell merged downwards in each of its rows. */
final class WorkbookRows {

    /** A workbook keeps each text once, so a small one can repeat a long text without end. */
    private static final long MAX_CHARACTERS = 200_000_000;

    private record Merged(Cell cell, int lastRow) {}

    private final RowSink sink;
    private final Queue<CellRangeAddress> coming =
            new PriorityQueue<>(Comparator.comparingInt(CellRangeAddress::getFirstRow));
    private final Map<Integer, Merged> mergedByColumn = new HashMap<>();
    private List<Cell> cells = new ArrayList<>();
    private int row;
    private int rows;
    private long characters;

    WorkbookRows(RowSink sink) {
        this.sink = sink;
    }

    void startSheet(String name, List<CellRangeAddress> merged) {
        coming.clear();
        coming.addAll(merged);
        mergedByColumn.clear();
        row = 0;
        sink.startSheet(name);
    }

    /** Rows and columns count from 0. */
    void add(int rowIndex, int column, Cell cell) {
        if (cell.isBlank()) {
            return;
        }
        if (rowIndex < row || column < 0) {
            throw Unreadable.because(Message.of("intake_file_damaged"));
        }
        if (rowIndex > row) {
            endRow();
            row = rowIndex;
        }
        put(column, cell);
    }

    void endSheet() {
        endRow();
        sink.endSheet();
    }

    private void endRow() {
        if (cells.isEmpty()) {
            return;
        }
        if (++rows > GridLimits.MAX_ROWS) {
            throw GridLimits.tooManyRows();
        }
        mergedByColumn.values().removeIf(merged -> merged.lastRow() < row);
        mergedByColumn.forEach((column, merged) -> {
            if (column >= cells.size() || cells.get(column).isBlank()) {
                put(column, merged.cell());
            }
        });
        Row complete = new Row(row + 1, cells);
        while (!coming.isEmpty() && coming.element().getFirstRow() <= row) {
            CellRangeAddress range = coming.remove();
            Cell first = complete.cell(range.getFirstColumn());
            if (range.getFirstRow() == row && !first.isBlank()) {
                mergedByColumn.put(range.getFirstColumn(), new Merged(first, range.getLastRow()));
            }
        }
        cells = new ArrayList<>();
        sink.row(complete);
    }

    private void put(int column, Cell cell) {
        if (column >= GridLimits.MAX_COLUMNS) {
            throw GridLimits.rowTooLong();
        }
        characters += cell.text().length() + Math.max(0, column - cells.size());
        if (characters > MAX_CHARACTERS) {
            throw GridLimits.unpacksPast(MAX_CHARACTERS);
        }
        while (cells.size() <= column) {
            cells.add(Cell.BLANK);
        }
        cells.set(column, cell);
    }
}
