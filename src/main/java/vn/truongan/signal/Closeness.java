package vn.truongan.signal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import vn.truongan.regulation.Allowance;
import vn.truongan.regulation.Check;
import vn.truongan.regulation.DailyTable;
import vn.truongan.regulation.DailyTime;
import vn.truongan.regulation.PointResult;
import vn.truongan.regulation.RuleSets;
import vn.truongan.regulation.Verdict;

/** Where a point lies beside the limit that it comes closest to. A "&lt; x" counts as 0: a floor is no finding. */
enum Closeness {
    JUST_UNDER,
    JUST_OVER,
    FAR;

    private static final double MARGIN = Thresholds.NEAR_LIMIT_PERCENT / 100.0;
    private static final List<DailyTable.Step> STEPS =
            requireNonNull(RuleSets.QCVN_21.dailyTable()).steps();

    static Closeness of(PointResult point) {
        double ofChecks =
                point.checks().stream().mapToDouble(Check::leastRatio).max().orElse(0);
        double share = Math.max(ofChecks, ofDailyStep(point.dailyTime()));
        if (Math.abs(share - 1) > MARGIN) {
            return FAR;
        }
        if (point.verdict() != Verdict.EXCEEDED) {
            return JUST_UNDER;
        }
        return share > 1 ? JUST_OVER : FAR;
    }

    /** Only the last step that allows the minutes worked is a limit: crossing an earlier one changes no verdict. */
    private static double ofDailyStep(@Nullable DailyTime daily) {
        Allowance found = daily == null ? null : daily.kind();
        if (daily == null || found == null) {
            return 0;
        }
        int worked = daily.stay().jobMinutes() == 0
                ? DailyTable.FULL_DAY_MINUTES
                : daily.stay().jobMinutes();
        DailyTable.Step limit = STEPS.stream()
                .filter(step -> step.minutes() >= worked)
                .reduce((lower, higher) -> higher)
                .orElse(STEPS.get(0));
        return found.density() / limit.upToDensity();
    }
}
