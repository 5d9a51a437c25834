package vn.truongan.regulation;

import java.time.Instant;
import java.util.List;

/** A check's summed share through a log, for a chart. It is worked out from the readings and never stored. */
public final class ShareOverTime {

    /** The sum from one instant of the log to the next. */
    public record Step(Instant start, Instant end, double share) {}

    private ShareOverTime() {}

    /** In order of time; empty if the check has no log. */
    public static List<Step> of(RuleSet rules, MeasuredPoint point, CheckKind kind) {
        return JudgedCheck.sums(kind, MeasuredChannel.allOf(rules, point))
                .flatMap(sum -> sum.overTime().stream())
                .map(stretch -> new Step(stretch.start(), stretch.end(), stretch.mean()))
                .toList();
    }
}
