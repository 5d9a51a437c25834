package vn.truongan.status;

import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.regulation.PointResult;

/** Something that can change a point's status. */
sealed interface Fact {

    Moment moment();

    /** An issued survey that stands, on its measuring date, with its results by point. */
    record Surveyed(Moment moment, UUID surveyId, Map<UUID, PointResult> results) implements Fact {}

    record WorkChanged(
            Moment moment,
            UUID pointId,
            @Nullable String job,
            @Nullable Integer minutesPerDay) implements Fact {}
}
