package vn.truongan.survey;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.regulation.Names;
import vn.truongan.site.PointView;
import vn.truongan.site.Register;

/** Pairs the points of a file with those of the register: by name, or by the lab's word on a near match. */
final class Matching {

    private final List<NearMatch> nearMatches;
    private final List<MatchedPoint> points;
    private final List<PointView> leftUnmeasured;

    /** A restated point is one that only the survey under revision put in the register. */
    Matching(Register register, List<MeasuredPoint> inFile, List<NearMatch.Decision> decisions, Set<UUID> restated) {
        Map<String, PointView> byKey = new HashMap<>(register.pointsByKey());
        List<String> newNames = inFile.stream()
                .map(MeasuredPoint::name)
                .filter(name -> !byKey.containsKey(Names.key(name)))
                .toList();
        nearMatches = NearMatch.between(newNames, leftOut(register, inFile, byKey, restated), decisions);
        nearMatches.stream()
                .filter(NearMatch::isSame)
                .forEach(match -> byKey.put(Names.key(match.inFile()), match.registered()));

        leftUnmeasured = leftOut(register, inFile, byKey, restated);
        points = inFile.stream()
                .map(point -> {
                    PointView registered = byKey.get(Names.key(point.name()));
                    return new MatchedPoint(
                            point, registered, registered != null && restated.contains(registered.id()));
                })
                .toList();
    }

    List<MatchedPoint> points() {
        return points;
    }

    List<NearMatch> nearMatches() {
        return nearMatches;
    }

    List<PointView> leftUnmeasured() {
        return leftUnmeasured;
    }

    private static List<PointView> leftOut(
            Register register, List<MeasuredPoint> inFile, Map<String, PointView> byKey, Set<UUID> restated) {
        Set<UUID> accountedFor = new HashSet<>(restated);
        inFile.stream()
                .flatMap(point -> Stream.ofNullable(byKey.get(Names.key(point.name()))))
                .map(PointView::id)
                .forEach(accountedFor::add);
        return register.points().stream()
                .filter(point -> !accountedFor.contains(point.id()))
                .toList();
    }
}
