package vn.truongan.intake.grid;

import java.util.List;
import org.apache.poi.ss.util.CellRangeAddress;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;

/** What bounds the time and memory spent on a file that holds few readings, or none. */
final class GridLimits {

    static final int MAX_ROWS = 5_000_000;
    static final int MAX_ROW_LENGTH = 1_000_000;
    static final int MAX_COLUMNS = 1_000;

    private static final int MAX_MERGED = 1_000_000;

    private GridLimits() {}

    /** Only ranges that reach downwards matter: what is merged sideways reads the same as in a text file. */
    static void addMerged(List<CellRangeAddress> ranges, CellRangeAddress range) {
        if (ranges.size() == MAX_MERGED) {
            throw Unreadable.tooLarge(Message.of("intake_too_many_parts", MAX_MERGED));
        }
        if (range.getLastRow() > range.getFirstRow()) {
            ranges.add(range);
        }
    }

    static Refusal unpacksPast(long bytes) {
        return Unreadable.tooLarge(Message.of("intake_unzips_too_large", bytes / 1_000_000));
    }

    static Refusal tooManyRows() {
        return Unreadable.tooLarge(Message.of("intake_too_many_rows", MAX_ROWS));
    }

    static Refusal rowTooLong() {
        return Unreadable.tooLarge(Message.of("intake_row_too_long", MAX_COLUMNS, MAX_ROW_LENGTH));
    }
}
