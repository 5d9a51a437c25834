package vn.truongan.survey;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.regulation.Names;
import vn.truongan.site.PointView;
import vn.truongan.site.Register;
import vn.truongan.status.Background;

/** Pairs the points of a file with those of the register: by name, or by the lab's word on a near match. */
final class Matching {

    private final Register register;
    private final List<MeasuredPoint> inFile;
    private final Map<String, PointView> byKey;
    private final List<NearMatch> nearMatches;

    Matching(Register register, List<MeasuredPoint> inFile, List<NearMatch.Decision> decisions) {
        this.register = register;
        this.inFile = inFile;
        this.byKey = new HashMap<>(register.pointsByKey());
        List<String> newNames = inFile.stream()
                .map(MeasuredPoint::name)
                .filter(name -> !byKey.containsKey(Names.key(name)))
                .toList();
        this.nearMatches = NearMatch.between(newNames, leftUnmeasured(), decisions);
        nearMatches.stream()
                .filter(NearMatch::isSame)
                .forEach(match -> byKey.put(Names.key(match.inFile()), match.registered()));
    }

    /** A restated point is one that only the survey under revision put in the register. */
    List<MatchedPoint> points(Set<UUID> restated, Map<UUID, Background> backgrounds) {
        return inFile.stream()
                .map(point -> registered(point)
                        .map(known -> new MatchedPoint(
                                point,
                                known,
                                restated.contains(known.id()),
                                backgrounds.getOrDefault(known.id(), Background.NONE)))
                        .orElseGet(() -> new MatchedPoint(point, null, false, Background.NONE)))
                .toList();
    }

    List<NearMatch> nearMatches() {
        return nearMatches;
    }

    List<PointView> leftUnmeasured() {
        Set<UUID> measured = inFile.stream()
                .flatMap(point -> registered(point).stream())
                .map(PointView::id)
                .collect(Collectors.toSet());
        return register.points().stream()
                .filter(point -> !measured.contains(point.id()))
                .toList();
    }

    private Optional<PointView> registered(MeasuredPoint point) {
        return Optional.ofNullable(byKey.get(Names.key(point.name())));
    }
}
