package vn.truongan.intake;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vn.truongan.intake.grid.Row;
import vn.truongan.intake.grid.RowSink;
import vn.truongan.intake.value.Texts;

/** Finds the tables in each sheet: any number of them, each under a header of up to four rows. */
final class SheetReader implements RowSink {

    /** What is done with the rows once they are sorted. */
    interface Tables {

        void startSheet(@Nullable String name);

        /** A row before the sheet's first header. */
        void outside(Row row);

        void header(int row, List<Column> columns);

        void body(Row row);

        /** The rows between these two are empty. */
        void gap(int rowBefore, int rowAfter);

        void endSheet();
    }

    private static final int MAX_HEADER_ROWS = 4;
    private static final int MAX_GROUP_ROWS = 2;

    private final HeaderRows vocabulary;
    private final Tables tables;

    /** A header that may go on; or, until one has started, rows that may turn out to be its groups. */
    private final List<Row> held = new ArrayList<>();

    /** A row of limits after which the header may yet go on. */
    private @Nullable Row limits;

    private boolean headerStarted;
    private boolean withinTable;
    private boolean withinValues;
    private int lastRow;

    SheetReader(HeaderRows vocabulary, Tables tables) {
        this.vocabulary = vocabulary;
        this.tables = tables;
    }

    @Override
    public void startSheet(@Nullable String name) {
        withinTable = false;
        withinValues = false;
        lastRow = 0;
        tables.startSheet(name == null ? null : Texts.quote(name));
    }

    @Override
    public void row(Row row) {
        if (row.number() > lastRow + 1) {
            release();
            tables.gap(lastRow, row.number());
        }
        lastRow = row.number();
        if (headerStarted) {
            if (held.size() < MAX_HEADER_ROWS
                    && (limits == null || HeaderRows.resumes(row))
                    && vocabulary.continues(held, row)) {
                held.add(row);
                return;
            }
            if (limits == null && HeaderRows.mayInterrupt(row) && !vocabulary.starts(row, true)) {
                limits = row;
                return;
            }
            release();
        }
        if (vocabulary.starts(row, withinValues)) {
            held.add(row);
            headerStarted = true;
        } else if (vocabulary.mayGroup(row)) {
            if (held.size() == MAX_GROUP_ROWS) {
                pass(held.remove(0));
            }
            held.add(row);
        } else {
            release();
            pass(row);
        }
    }

    @Override
    public void endSheet() {
        release();
        tables.endSheet();
    }

    private void release() {
        if (headerStarted) {
            List<Column> columns = HeaderColumns.of(held, vocabulary);
            tables.header(held.get(held.size() - 1).number(), columns);
            withinTable = true;
            withinValues = columns.stream().anyMatch(Column::holdsValues);
            if (limits != null) {
                tables.body(limits);
                limits = null;
            }
        } else {
            held.forEach(this::pass);
        }
        held.clear();
        headerStarted = false;
    }

    private void pass(Row row) {
        if (withinTable) {
            tables.body(row);
        } else {
            tables.outside(row);
        }
    }
}
