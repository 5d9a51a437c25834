package vn.truongan.report.paper;

import java.util.List;

/** The start of a list that may be too long to print, and the number of items left out. */
public record Excerpt<T>(List<T> items, int omitted) {

    public static <T> Excerpt<T> of(List<T> all, int most) {
        int shown = Math.min(all.size(), most);
        return new Excerpt<>(List.copyOf(all.subList(0, shown)), all.size() - shown);
    }
}
