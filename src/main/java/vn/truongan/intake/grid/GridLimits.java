package vn.truongan.intake.grid;

import vn.truongan.text.Message;
import vn.truongan.text.Refusal;

/** What bounds the time and memory spent on a file that holds few readings, or none. */
final class GridLimits {

    static final int MAX_ROWS = 5_000_000;
    static final int MAX_ROW_LENGTH = 1_000_000;
    static final int MAX_COLUMNS = 1_000;

    private GridLimits() {}

    static Refusal tooManyRows() {
        return Unreadable.tooLarge(Message.of("intake_too_many_rows", MAX_ROWS));
    }

    static Refusal rowTooLong() {
        return Unreadable.tooLarge(Message.of("intake_row_too_long", MAX_COLUMNS, MAX_ROW_LENGTH));
    }
}
