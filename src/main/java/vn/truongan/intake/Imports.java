package vn.truongan.intake;

import java.util.List;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.regulation.Zone;

/** Several files that make one survey. */
public final class Imports {

    private Imports() {}

    /** Joins points of the same name. Refuses if their minutes, zones or jobs differ, or the whole is too large. */
    public static Import merge(List<Import> imports) {
        Problems problems = new Problems();
        Points points = new Points();
        Remarks remarks = new Remarks();
        for (Import file : imports) {
            file.points().forEach(point -> add(point, points, problems));
            file.passedOver().forEach(row -> remarks.passOver(row.sheet(), row.row(), row.text(), row.reason()));
            file.assumptions().forEach(assumed -> remarks.assume(assumed.point(), assumed.kind(), assumed.detail()));
        }
        problems.refuseIfAny();
        return remarks.with(points.finish(null));
    }

    private static void add(MeasuredPoint point, Points points, Problems problems) {
        PointDraft draft = points.named(point.name());
        Integer minutes = point.minutesPerDay();
        if (minutes != null) {
            problems.attempt(Place.NOWHERE, "minutesPerDay", () -> draft.stateMinutes(minutes));
        }
        Zone zone = point.zone();
        if (zone != null) {
            problems.attempt(Place.NOWHERE, "zone", () -> draft.stateZone(zone));
        }
        problems.attempt(Place.NOWHERE, "job", () -> draft.stateJob(point.job()));
        point.readings().forEach(reading -> points.add(draft, reading));
    }
}
