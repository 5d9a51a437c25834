package vn.truongan.survey;

import java.util.List;
import org.jspecify.annotations.Nullable;
import vn.truongan.regulation.Evaluation;
import vn.truongan.site.PointView;
import vn.truongan.site.Register;
import vn.truongan.status.JudgedPoint;
import vn.truongan.storage.Hashes;
import vn.truongan.text.Message;

/**
 * A draft judged against the register and the instrument as they are now: what issuing would freeze.
 *
 * @param points in the order of the evaluation's
 * @param replaces the survey that it revises, if it is a revision
 * @param obstacles why it cannot be issued; empty if it can
 */
record Judgement(
        Register register,
        Visit visit,
        List<MatchedPoint> points,
        List<NearMatch> nearMatches,
        List<PointView> leftUnmeasured,
        Evaluation evaluation,
        @Nullable SurveyView replaces,
        List<Message> obstacles,
        List<Message> warnings) {

    JudgedPoint judged(int index) {
        return new JudgedPoint(points.get(index).toJudge(), evaluation.points().get(index));
    }

    List<Message> overRange() {
        return visit.meter().overRange(points.stream().map(MatchedPoint::inFile).toList());
    }

    /** Changes whenever the verdicts or their reasons would, so that a stale preview is not issued. */
    String digest() {
        return Hashes.of(Hashes.ofJson(evaluation) + warnings + (replaces == null ? "" : replaces.id()));
    }
}
