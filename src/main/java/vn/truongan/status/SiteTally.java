package vn.truongan.status;

import java.util.HashMap;
import java.util.Map;

/** How many of some sites bore each mark on one day. The functions behind the table {@code tally} list the marks. */
public record SiteTally(Map<String, Long> byMark) {

    public static final SiteTally NONE = new SiteTally(Map.of());

    public long sites() {
        return byMark.getOrDefault("SITES", 0L);
    }

    /** A mark is named after the filter that finds its sites. */
    public long of(Enum<?> filter) {
        return byMark.getOrDefault(filter.name(), 0L);
    }

    public SiteTally plus(SiteTally other) {
        Map<String, Long> sums = new HashMap<>(byMark);
        other.byMark.forEach((mark, count) -> sums.merge(mark, count, Long::sum));
        return new SiteTally(sums);
    }
}
