package vn.truongan.dossier;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vn.truongan.status.Declared;

/**
 * A value with the small print under it. Values are text, messages, enums, numbers or dates.
 *
 * @param isStatus whether the value is an enum to show as a word, a shape and a colour
 * @param declared set where the value rests on the employer's own word
 * @param path of the record's own page, below the organisation's home
 */
public record Cell(
        Object value,
        List<Object> details,
        boolean isStatus,
        @Nullable Declared declared,
        @Nullable String path) {

    /** A point's, a site's or a survey's, each of which has an enum of its own. */
    public boolean isExceeded() {
        return isStatus && value instanceof Enum<?> status && status.name().equals("EXCEEDED");
    }

    /** Details that are null are left out. */
    static Cell of(@Nullable Object value, @Nullable Object... details) {
        return new Cell(requireNonNullElse(value, "–"), known(details), false, null, null);
    }

    static Cell status(Enum<?> status, @Nullable Declared declared, @Nullable Object... details) {
        return new Cell(status, known(details), true, declared, null);
    }

    Cell linkedTo(String page) {
        return new Cell(value, details, isStatus, declared, page);
    }

    private static List<Object> known(@Nullable Object[] details) {
        return Stream.of(details)
                .filter(Objects::nonNull)
                .map(Object.class::cast)
                .toList();
    }
}
