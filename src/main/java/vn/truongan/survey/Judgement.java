package vn.truongan.survey;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vn.truongan.regulation.Evaluation;
import vn.truongan.site.PointView;
import vn.truongan.site.Register;
import vn.truongan.status.JudgedPoint;
import vn.truongan.storage.Hashes;
import vn.truongan.storage.StoredJson;

/**
 * A draft judged against the register as it is now: what issuing would freeze.
 *
 * @param points in the order of the evaluation's
 */
record Judgement(Register register, List<MatchedPoint> points, Evaluation evaluation) {

    JudgedPoint judged(int index) {
        return new JudgedPoint(points.get(index).toJudge(), evaluation.points().get(index));
    }

    List<PointView> leftUnmeasured() {
        Set<PointView> measured = points.stream()
                .flatMap(point -> Stream.ofNullable(point.registered()))
                .collect(Collectors.toSet());
        return register.points().stream()
                .filter(point -> !measured.contains(point))
                .toList();
    }

    /** Changes whenever the verdicts or their reasons would, so that a stale preview is not issued. */
    String digest() {
        return Hashes.of(StoredJson.write(evaluation));
    }
}
