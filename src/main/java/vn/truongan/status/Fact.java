package vn.truongan.status;

import java.time.LocalDate;
import java.util.Map;
import java.util.UUID;
import vn.truongan.site.Setting;
import vn.truongan.site.Work;

/** Something that can change a point's status or its due date. */
public sealed interface Fact {
    Moment moment();

    /** An issued survey that stands, on its measuring date, with its results by point. */
    record Surveyed(Moment moment, UUID surveyId, boolean outside, Map<UUID, JudgedPoint> results) implements Fact {}

    /** An edit of the site, a transmitter or a point. */
    record Changed(Moment moment, UUID subjectId, Setting before, Setting after) implements Fact {}

    /** The employer's word that it has cut the minutes worked at these points. */
    record Restricted(Moment moment, Map<UUID, Integer> minutesByPoint) implements Fact {}

    /** In the place of a restriction that an authority rejected, with what the register had before it. */
    record RestrictionRejected(Moment moment, Map<UUID, Work> workBefore) implements Fact {}

    record Retired(Moment moment, UUID subjectId) implements Fact {}

    record Restored(Moment moment, UUID subjectId) implements Fact {}

    /** An authority wants every point of the site measured again. */
    record MeasureBy(Moment moment, UUID directiveId, LocalDate deadline) implements Fact {}

    /** An authority wants the site measured more often. */
    record MeasureEvery(Moment moment, UUID directiveId, int months) implements Fact {}

    /** The end of a {@link MeasureBy} or a {@link MeasureEvery}. */
    record Lifted(Moment moment, UUID directiveId) implements Fact {}
}
