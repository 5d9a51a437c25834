package vn.truongan.dossier;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.text.Message;

/**
 * One table of a dossier.
 *
 * @param notes lines under its title
 * @param omitted how many rows were cut off
 * @param path of the page that has it all
 * @param folded whether a page shows it only on demand
 */
public record Table(
        @Nullable Message title,
        List<Object> notes,
        List<Heading> headings,
        List<List<Cell>> rows,
        long omitted,
        @Nullable String path,
        boolean folded) {

    /** The width is a percentage. */
    public record Heading(Message text, int width) {

        private static final int WIDE = 35;

        public boolean holdsSentences() {
            return width >= WIDE;
        }
    }

    record Column<T>(String heading, int width, Function<T, Cell> cell) {}

    static <T> Table of(Slice<T> records, List<Column<T>> columns) {
        return new Table(
                null,
                List.of(),
                columns.stream()
                        .map(column -> new Heading(Message.of(column.heading()), column.width()))
                        .toList(),
                records.items().stream()
                        .map(item -> columns.stream()
                                .map(column -> column.cell().apply(item))
                                .toList())
                        .toList(),
                records.total() - records.items().size(),
                null,
                false);
    }

    static <T> Table of(List<T> records, List<Column<T>> columns) {
        return of(Slice.of(records, Paging.ALL), columns);
    }

    static <T> Column<T> column(String heading, int width, Function<T, Cell> cell) {
        return new Column<>(heading, width, cell);
    }

    /** Notes that are null are left out. */
    Table titled(Message newTitle, @Nullable Object... newNotes) {
        return new Table(newTitle, Cell.of(newTitle, newNotes).details(), headings, rows, omitted, path, folded);
    }

    Table wholeAt(String page) {
        return new Table(title, notes, headings, rows, omitted, page, folded);
    }

    Table onDemand() {
        return new Table(title, notes, headings, rows, omitted, path, true);
    }
}
