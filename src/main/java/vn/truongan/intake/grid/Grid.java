package vn.truongan.intake.grid;

import java.util.Optional;

/** The sheets of a file. They are never held in memory, and may be scanned again. */
public interface Grid {

    /** Refuses a file that is damaged or too large. */
    void scan(RowSink sink);

    /** Where commas part the cells, a decimal comma outside quotes splits a number. */
    default boolean isCommaSeparated() {
        return false;
    }

    /** Empty for a workbook. */
    default Optional<TextFile> text() {
        return Optional.empty();
    }
}
