package vn.truongan.intake;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import vn.truongan.intake.grid.Row;

/**
 * What a row says about all of its values.
 *
 * @param point null, like the band, if it is missing or was refused
 * @param continued the row has no name of its own, so its blank cells repeat the row above
 */
record RowContext(
        Row row,
        Place place,
        @Nullable PointDraft point,
        boolean continued,
        @Nullable String position,
        @Nullable Instant time) {}
