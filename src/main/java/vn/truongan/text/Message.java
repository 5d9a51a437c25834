package vn.truongan.text;

import java.text.MessageFormat;
import java.util.List;

/**
 * A sentence that has no language yet: a key of the {@link Catalogue} and the values for its gaps.
 *
 * <p>Values are written by {@link Formats}, so they may be numbers, dates, enums, lists or other messages.
 */
public record Message(String key, List<Object> values) {

    public static Message of(String key, Object... values) {
        return new Message(key, List.of(values));
    }

    /** The name of a constant, kept under a key such as {@code Verdict_EXCEEDED}. */
    public static Message label(Enum<?> constant) {
        return of(constant.getDeclaringClass().getSimpleName() + "_" + constant.name());
    }

    public String in(Language language) {
        String pattern = Catalogue.pattern(key, language);
        // Most are plain labels, of which a page has hundreds.
        if (pattern.indexOf('{') < 0 && pattern.indexOf('\'') < 0) {
            return pattern;
        }
        // Whole numbers stay numbers, so that a pattern can choose between singular and plural.
        Object[] written = values.stream()
                .map(value ->
                        value instanceof Integer || value instanceof Long ? value : Formats.write(value, language))
                .toArray();
        return new MessageFormat(pattern, language.locale()).format(written);
    }
}
