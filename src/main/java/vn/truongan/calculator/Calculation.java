package vn.truongan.calculator;

import java.util.List;
import java.util.stream.IntStream;
import vn.truongan.explanation.Explanation;
import vn.truongan.explanation.RuleWording;
import vn.truongan.regulation.Evaluation;
import vn.truongan.regulation.Evaluator;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.regulation.PointResult;
import vn.truongan.regulation.RuleSet;
import vn.truongan.regulation.RuleSets;
import vn.truongan.regulation.Verdict;
import vn.truongan.result.LimitChart;
import vn.truongan.result.LogChart;
import vn.truongan.result.SideBySide;
import vn.truongan.text.Message;

/** All that the calculator shows of some readings. */
record Calculation(RuleSet rules, Verdict verdict, List<Point> points, List<LimitChart> charts, SideBySide sideBySide) {

    record Point(String name, Verdict verdict, Explanation explanation, List<LogChart> logs) {}

    static Calculation of(RuleSet rules, List<MeasuredPoint> measured) {
        Evaluation evaluation = Evaluator.evaluate(rules, measured);
        List<Point> points = IntStream.range(0, measured.size())
                .mapToObj(i -> point(rules, measured.get(i), evaluation.points().get(i)))
                .toList();
        return new Calculation(
                rules,
                evaluation.verdict(),
                points,
                LimitChart.allOf(rules, evaluation.points()),
                SideBySide.of(
                        measured, Evaluator.evaluate(RuleSets.QCVN_21, measured).points()));
    }

    public Message ruleSetName() {
        return RuleWording.name(rules.id());
    }

    public boolean isForComparisonOnly() {
        return !rules.equals(RuleSets.QCVN_21);
    }

    /** What the regulation says, whichever rule set was chosen. */
    public Verdict decidingVerdict() {
        return sideBySide.columns().get(0).verdict();
    }

    private static Point point(RuleSet rules, MeasuredPoint measured, PointResult result) {
        return new Point(
                result.point(), result.verdict(), Explanation.of(result), LogChart.allOf(rules, measured, result));
    }
}
