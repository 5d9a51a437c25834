package vn.truongan.status;

import java.util.List;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.regulation.PointResult;
import vn.truongan.regulation.Reading;

/** A point's result, with the facts about the point that it was judged on. The readings are kept apart. */
public record JudgedPoint(MeasuredPoint facts, PointResult result) {

    public JudgedPoint {
        facts = withReadings(facts, List.of());
    }

    /** The engine's input again. */
    public MeasuredPoint with(List<Reading> readings) {
        return withReadings(facts, readings);
    }

    private static MeasuredPoint withReadings(MeasuredPoint point, List<Reading> readings) {
        return new MeasuredPoint(
                point.name(), point.minutesPerDay(), point.zone(), point.job(), readings, point.sources());
    }
}
