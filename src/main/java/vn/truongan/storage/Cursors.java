package vn.truongan.storage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The queries that stay open while a long list is read page after page. They close with their transaction. */
public final class Cursors {
    private final Map<String, Iterator<?>> byQuery = new HashMap<>();

    Cursors() {}

    /** The next rows of a query, which is run for the first page only. The total is exact only on the last. */
    <T> Slice<T> next(String query, Class<T> type, Supplier<Stream<T>> run, Paging paging) {
        Iterator<?> rows = byQuery.computeIfAbsent(
                query, absent -> run.get().skip(paging.offset()).iterator());
        List<T> items = new ArrayList<>();
        while (items.size() < paging.size() && rows.hasNext()) {
            items.add(type.cast(rows.next()));
        }
        return new Slice<>(items, paging.offset() + (long) items.size() + (rows.hasNext() ? 1 : 0), paging);
    }
}
