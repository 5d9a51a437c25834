package vn.truongan.intake.grid;

import org.jspecify.annotations.Nullable;

/** Receives rows in order. Blank rows are left out, and show as gaps in the numbers. */
public interface RowSink {

    /** A text file is one sheet without a name. */
    void startSheet(@Nullable String name);

    void row(Row row);

    void endSheet();
}
