package vn.truongan.status;

import java.util.Map;
import java.util.UUID;
import vn.truongan.site.Work;

/** Something that can change a point's status. */
sealed interface Fact {

    Moment moment();

    /** An issued survey that stands, on its measuring date, with its results by point. */
    record Surveyed(Moment moment, UUID surveyId, Map<UUID, JudgedPoint> results) implements Fact {}

    record WorkChanged(Moment moment, UUID pointId, Work before, Work after) implements Fact {}
}
