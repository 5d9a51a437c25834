package vn.truongan.storage;

import java.util.List;
import java.util.function.Function;
import java.util.function.LongSupplier;

/**
 * One page of a list, and how long the whole list is.
 *
 * @param longer whether counting stopped at the total, as it does for a broad search
 */
public record Slice<T>(List<T> items, long total, Paging paging, boolean longer) {

    public Slice(List<T> items, long total, Paging paging) {
        this(items, total, paging, /* longer= */ false);
    }

    public static <T> Slice<T> of(List<T> all, Paging paging) {
        return new Slice<>(
                all.stream().skip(paging.offset()).limit(paging.size()).toList(), all.size(), paging);
    }

    /** The length is asked for only if the page does not show where the list ends. */
    public static <T> Slice<T> of(List<T> items, Paging paging, LongSupplier length) {
        long upToHere = paging.offset() + (long) items.size();
        if (items.isEmpty() && paging.page() > 1) {
            return new Slice<>(items, length.getAsLong(), paging);
        }
        // A row may go between the two statements.
        long total = items.size() < paging.size() ? upToHere : Math.max(upToHere, length.getAsLong());
        return new Slice<>(items, total, paging);
    }

    public <R> Slice<R> map(Function<T, R> mapper) {
        return new Slice<>(items.stream().map(mapper).toList(), total, paging, longer);
    }

    public long firstPosition() {
        return paging.offset() + 1L;
    }

    public long lastPosition() {
        return paging.offset() + (long) items.size();
    }

    public boolean hasNext() {
        return longer || lastPosition() < total;
    }

    public boolean hasPrevious() {
        return paging.page() > 1;
    }
}
