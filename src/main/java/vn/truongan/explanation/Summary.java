package vn.truongan.explanation;

import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import vn.truongan.regulation.Allowance;
import vn.truongan.regulation.Bound;
import vn.truongan.regulation.Check;
import vn.truongan.regulation.DailyTable;
import vn.truongan.regulation.DailyTime;
import vn.truongan.regulation.Gap;
import vn.truongan.regulation.Level;
import vn.truongan.regulation.PointResult;
import vn.truongan.regulation.StayVerdict;
import vn.truongan.regulation.Verdict;
import vn.truongan.text.Message;

/** The one sentence that goes with a verdict. */
final class Summary {

    private Summary() {}

    static Message of(PointResult result) {
        return switch (result.verdict()) {
            case EXCEEDED ->
                result.checks().stream()
                        .filter(check -> check.verdict() == Verdict.EXCEEDED)
                        .max(Comparator.comparingDouble(Check::leastRatio))
                        .map(Summary::failedCheck)
                        .orElseGet(() -> overstay(Objects.requireNonNull(result.dailyTime())));
            case INCONCLUSIVE -> undecided(result);
            case COMPLIANT -> passed(result);
        };
    }

    private static Message failedCheck(Check check) {
        Check.Line first = check.lines().get(0);
        if (check.lines().size() == 1 && first.level().bound() != Bound.BELOW) {
            Comparison shown = Comparison.of(first);
            boolean averaged = first.level().basis() != Level.Basis.HIGHEST_READING;
            return Message.of(
                    averaged ? "summary_mean_over_limit" : "summary_over_limit",
                    Wording.channel(first.level().channel()),
                    shown.value(),
                    shown.limit());
        }
        return Message.of("summary_sum_over_limit", check.kind(), Wording.percent(check.leastRatio()));
    }

    private static Message overstay(DailyTime daily) {
        Allowance allowance = Objects.requireNonNull(daily.kind());
        if (allowance.minutes() == 0) {
            return Message.of("summary_no_stay", Wording.density(allowance), Wording.density(allowance.stepAbove()));
        }
        return daily.stay().limitedPoints() > 1
                ? StayWording.of(daily.stay())
                : allowedAndWorked(allowance, daily.stay());
    }

    private static Message undecided(PointResult result) {
        Gap gap = result.gaps().get(0);
        DailyTime daily = result.dailyTime();
        Allowance harsh = daily == null ? null : daily.harsh();
        if (gap.kind() == Gap.Kind.EQUIVALENT_LIMITS_STAY && harsh != null) {
            return Message.of(
                    "summary_equivalent",
                    Wording.bandsOf(gap.channels()),
                    Wording.density(harsh),
                    StayWording.allowing(harsh.minutes()));
        }
        Allowance allowance = limitedAllowance(result);
        return gap.kind() == Gap.Kind.MINUTES_UNKNOWN
                        && allowance != null
                        && result.stay().minutesPerDay() == null
                ? Message.of(
                        "summary_minutes_unknown", Wording.density(allowance), Wording.minutes(allowance.minutes()))
                : GapWording.why(gap);
    }

    private static Message passed(PointResult result) {
        DailyTime daily = result.dailyTime();
        Allowance allowance = limitedAllowance(result);
        if (daily == null || allowance == null || daily.stay().limitedPoints() == 0) {
            return Message.of("summary_within_limits", Wording.percent(result.ratio()));
        }
        return daily.stay().limitedPoints() > 1
                ? StayWording.of(daily.stay())
                : allowedAndWorked(allowance, daily.stay());
    }

    private static Message allowedAndWorked(Allowance allowance, StayVerdict stay) {
        return Message.of(
                "summary_allowed_and_worked",
                Wording.density(allowance),
                Wording.minutes(allowance.minutes()),
                Wording.minutes(stay.jobMinutes()));
    }

    private static @Nullable Allowance limitedAllowance(PointResult result) {
        DailyTime daily = result.dailyTime();
        Allowance allowance = daily == null ? null : daily.asWritten();
        return allowance != null && allowance.minutes() < DailyTable.FULL_DAY_MINUTES ? allowance : null;
    }
}
