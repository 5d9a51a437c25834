package vn.truongan.intake;

import java.util.List;
import vn.truongan.intake.grid.Row;

/** Takes the tables that {@link ListReader} finds, and tells it what their headings look like. */
public interface ListTables {

    boolean knows(String heading);

    /** Whether it heads names or codes. Every header has such a column. */
    boolean namesRecords(String heading);

    /** One heading for each column; an empty one where the column has none. */
    void header(Place place, List<String> headings);

    void row(Place place, Row row);

    void passOver(Place place, Row row, PassOverReason reason);
}
