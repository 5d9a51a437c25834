package vn.truongan.intake;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import vn.truongan.intake.grid.Row;

/**
 * What a row says about all of its values.
 *
 * @param point null if it is missing or was refused
 *
 */
record RowContext(
        Row row,
        Place place,
        @Nullable PointDraft point,

        @Nullable String position,
        @Nullable Instant time) {}
