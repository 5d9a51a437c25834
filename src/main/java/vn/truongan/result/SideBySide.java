package vn.truongan.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vn.truongan.explanation.RuleWording;
import vn.truongan.explanation.Wording;
import vn.truongan.regulation.Bound;
import vn.truongan.regulation.DailyTable;
import vn.truongan.regulation.Evaluator;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.regulation.PointResult;
import vn.truongan.regulation.RuleSet;
import vn.truongan.regulation.RuleSets;
import vn.truongan.regulation.Verdict;
import vn.truongan.text.Message;

/** The same points under every rule set. The first column is the regulation's, and only it decides. */
public record SideBySide(List<Column> columns, List<Row> rows) {

    /** A rule set, and the verdict of all the points under it. */
    public record Column(String id, Verdict verdict) {

        public Message name() {
            return RuleWording.name(id);
        }
    }

    /** Has one outcome for each column. */
    public record Row(String point, List<Outcome> outcomes) {}

    public record Outcome(
            Message ruleSet,
            Verdict verdict,
            Message share,
            @Nullable Message allowedTime) {

        static Outcome of(RuleSet rules, PointResult result) {
            Integer minutes = result.allowedMinutesPerDay();
            boolean limited = minutes != null && minutes < DailyTable.FULL_DAY_MINUTES;
            return new Outcome(
                    RuleWording.name(rules.id()),
                    result.verdict(),
                    shareOf(result),
                    minutes != null && limited ? Message.of("result_a_day", Wording.minutes(minutes)) : null);
        }
    }

    /** The deciding results are shown as they are given, so an issued survey keeps its frozen verdicts. */
    public static SideBySide of(List<MeasuredPoint> points, List<PointResult> deciding) {
        Map<RuleSet, List<PointResult>> results = new LinkedHashMap<>();
        results.put(RuleSets.QCVN_21, deciding);
        for (RuleSet rules : RuleSets.all()) {
            results.computeIfAbsent(
                    rules, other -> Evaluator.evaluate(other, points).points());
        }
        List<Column> columns = results.entrySet().stream()
                .map(column -> new Column(column.getKey().id(), worst(column.getValue())))
                .toList();
        List<Row> rows = IntStream.range(0, deciding.size())
                .mapToObj(i -> new Row(
                        deciding.get(i).point(),
                        results.entrySet().stream()
                                .map(column -> Outcome.of(
                                        column.getKey(), column.getValue().get(i)))
                                .toList()))
                .toList();
        return new SideBySide(columns, rows);
    }

    private static Verdict worst(List<PointResult> results) {
        return results.stream().map(PointResult::verdict).reduce(Verdict::worst).orElse(Verdict.INCONCLUSIVE);
    }

    private static Message shareOf(PointResult result) {
        if (result.checks().isEmpty()) {
            return Message.of("result_no_limit");
        }
        boolean overRange = result.checks().stream()
                .flatMap(check -> check.lines().stream())
                .anyMatch(line -> line.level().bound() == Bound.ABOVE);
        return overRange ? Message.of("result_over_range") : Wording.percent(result.ratio());
    }
}
