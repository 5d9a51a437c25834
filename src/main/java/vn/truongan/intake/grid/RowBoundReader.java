package vn.truongan.intake.grid;

import java.io.Reader;
import org.apache.commons.io.input.ProxyReader;

/** Stops a parser before it gathers an endless row in memory. */
final class RowBoundReader extends ProxyReader {

    private int rows;
    private int lengthOfRow;

    RowBoundReader(Reader reader) {
        super(reader);
    }

    void endRow() {
        lengthOfRow = 0;
        if (++rows > GridLimits.MAX_ROWS) {
            throw GridLimits.tooManyRows();
        }
    }

    @Override
    protected void afterRead(int count) {
        lengthOfRow += Math.max(count, 0);
        if (lengthOfRow > GridLimits.MAX_ROW_LENGTH) {
            throw GridLimits.rowTooLong();
        }
    }
}
