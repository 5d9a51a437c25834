package vn.truongan.intake;

import org.jspecify.annotations.Nullable;

/**
 * A row, or a column, that gave no reading.
 *
 * @param sheet null for a text file
 * @param row for a column, the row of its heading; 0 for {@link PassOverReason#MORE}
 * @param text what was written there, shortened; for {@link PassOverReason#MORE}, how many are not listed
 */
public record PassedOver(@Nullable String sheet, int row, String text, PassOverReason reason) {}
