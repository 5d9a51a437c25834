package vn.truongan.text;

import org.jspecify.annotations.Nullable;

/**
 * One thing wrong with some input.
 *
 * @param row the line of a file or the place in a list, from 1; null for a form or for the input as a whole
 * @param field the field or the column's heading; null where no single one is at fault
 * @param message the cause and what to do about it, without the row and the field
 */
public record Problem(@Nullable Integer row, @Nullable String field, Message message) {

    public static Problem inField(String field, Message message) {
        return new Problem(null, field, message);
    }
}
