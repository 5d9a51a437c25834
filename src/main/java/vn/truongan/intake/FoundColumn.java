package vn.truongan.intake;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A column of a file, for a person to map.
 *
 * @param heading the key for {@link ReadOptions#withColumns}; the parts of a header of several rows are joined
 * @param role null if the heading is not recognised
 */
public record FoundColumn(
        @Nullable String sheet,
        String heading,
        List<String> samples,
        @Nullable ColumnRole role) {

    /** A column without a heading is "#" and its letter, which keeps the fifth apart from one headed "E". */
    static final String UNTITLED = "#";

    public boolean hasHeading() {
        return !heading.matches(UNTITLED + "[A-Z]{1,3}");
    }
}
