package vn.truongan.storage;

import org.jspecify.annotations.Nullable;

/**
 * The part of a list that is wanted. Pages count from 1.
 *
 * @param cursors set by {@link LongLists}, which asks for every page in turn
 */
public record Paging(int page, int size, @Nullable Cursors cursors) {

    public static final Paging ALL = first(Integer.MAX_VALUE);

    public Paging(int page, int size) {
        this(page, size, null);
    }

    public static Paging first(int size) {
        return new Paging(1, size);
    }

    /** Ends an ordered query. It has no parameters, or a kept plan would reckon with a tenth of all the rows. */
    public String clause() {
        if (equals(ALL)) {
            return "";
        }
        return " limit " + size + (page == 1 ? "" : " offset " + offset());
    }

    public int offset() {
        return Math.multiplyExact(page - 1, size);
    }
}
