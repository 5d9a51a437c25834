package vn.truongan.storage;

/** The part of a list that is wanted. Pages count from 1. */
public record Paging(int page, int size) {

    public static final Paging ALL = first(Integer.MAX_VALUE);

    public static Paging first(int size) {
        return new Paging(1, size);
    }

    public int offset() {
        return Math.multiplyExact(page - 1, size);
    }
}
