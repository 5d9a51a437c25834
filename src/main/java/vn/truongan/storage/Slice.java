package vn.truongan.storage;

import java.util.List;
import java.util.function.Function;

/** One page of a list, and how long the whole list is. */
public record Slice<T>(List<T> items, long total, Paging paging) {

    public static <T> Slice<T> of(List<T> all, Paging paging) {
        return new Slice<>(
                all.stream().skip(paging.offset()).limit(paging.size()).toList(), all.size(), paging);
    }

    public <R> Slice<R> map(Function<T, R> mapper) {
        return new Slice<>(items.stream().map(mapper).toList(), total, paging);
    }

    public long firstPosition() {
        return paging.offset() + 1L;
    }

    public long lastPosition() {
        return paging.offset() + (long) items.size();
    }

    public boolean hasNext() {
        return lastPosition() < total;
    }

    public boolean hasPrevious() {
        return paging.page() > 1;
    }
}
