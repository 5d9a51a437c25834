package vn.truongan.regulation;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** From readings to verdicts. The steps that this package's comments cite are those of {@code docs/judging.md}. */
public final class Evaluator {

    private Evaluator() {}

    public static Evaluation evaluate(RuleSet rules, List<MeasuredPoint> points) {
        return evaluate(rules, points, List.of());
    }

    /** The other stays are points that stand from earlier surveys: they count in their jobs but get no result. */
    public static Evaluation evaluate(RuleSet rules, List<MeasuredPoint> points, List<Stay> otherStays) {
        return evaluate(rules, points, otherStays, Uncertainty.NOT_STATED);
    }

    public static Evaluation evaluate(
            RuleSet rules, List<MeasuredPoint> points, List<Stay> otherStays, Uncertainty uncertainty) {
        List<PointAssessment> assessed =
                points.stream().map(point -> PointAssessment.of(rules, point)).toList();
        List<StayVerdict> stays =
                DailyStays.judge(Stream.concat(assessed.stream().map(PointAssessment::stay), otherStays.stream())
                        .toList());
        List<PointResult> results = IntStream.range(0, assessed.size())
                .mapToObj(i -> assessed.get(i).result(stays.get(i), uncertainty))
                .toList();
        // A survey of nothing shows nothing, so it does not pass.
        Verdict verdict = results.stream()
                .map(PointResult::verdict)
                .reduce(Verdict::worst)
                .orElse(Verdict.INCONCLUSIVE);
        return new Evaluation(rules.id(), rules.version(), verdict, results);
    }
}
