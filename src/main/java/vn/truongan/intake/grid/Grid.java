package vn.truongan.intake.grid;

/** The sheets of a file. They are never held in memory, and may be scanned again. */
@FunctionalInterface
public interface Grid {

    /** Refuses a file that is damaged or too large. */
    void scan(RowSink sink);
}
