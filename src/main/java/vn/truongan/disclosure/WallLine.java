package vn.truongan.disclosure;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vn.truongan.regulation.DailyTable;
import vn.truongan.regulation.DailyTime;
import vn.truongan.regulation.StayVerdict;
import vn.truongan.status.Exposure;
import vn.truongan.status.Finding;
import vn.truongan.status.PointState;
import vn.truongan.text.Message;

/**
 * One point on the notice.
 *
 * @param minutes the shortest daily stay that the readings may mean; null where none is below a full day
 * @param job set where the minutes are for all of a job's limited points together
 */
record WallLine(
        String point,
        WallGrade grade,
        @Nullable Integer minutes,
        @Nullable String job,
        @Nullable LocalDate measuredOn,
        boolean declared) {

    static WallLine of(PointState state, LocalDate today) {
        String name = state.point().name();
        Finding finding = state.finding();
        if (finding == null) {
            return new WallLine(name, WallGrade.UNMEASURED, null, null, null, false);
        }
        DailyTime daily = finding.result().dailyTime();
        StayVerdict stay = finding.overstay() != null || daily == null ? finding.overstay() : daily.stay();
        Integer minutes = Stream.of(
                        state.stay() == null ? null : state.stay().harshAllowance(),
                        stay == null ? null : stay.allowedMinutes())
                .filter(allowed -> allowed != null && allowed < DailyTable.FULL_DAY_MINUTES)
                .min(Comparator.naturalOrder())
                .orElse(null);
        LocalDate measuredOn = state.results().stream()
                .filter(result -> result.surveyId().equals(finding.surveyId()))
                .map(result -> result.moment().on())
                .findFirst()
                .orElse(null);
        String job = stay != null && stay.limitedPoints() > 1 ? stay.job() : null;
        return new WallLine(name, gradeOf(state, minutes, today), minutes, job, measuredOn, state.declared() != null);
    }

    private static WallGrade gradeOf(PointState state, @Nullable Integer minutes, LocalDate today) {
        if (state.exposure() == Exposure.EXCEEDED) {
            return state.canBeRestricted() && minutes != null && minutes > 0 ? WallGrade.TOO_LONG : WallGrade.KEEP_OUT;
        }
        if (state.exposure() != Exposure.COMPLIANT) {
            return WallGrade.UNSETTLED;
        }
        if (state.isLapsedPassOn(today)) {
            return WallGrade.LAPSED;
        }
        return minutes == null ? WallGrade.WITHIN_LIMITS : WallGrade.TIME_LIMITED;
    }

    /** A number is leave to stay that long, so only a settled result gets a plain one. */
    public Message allowed() {
        return switch (grade) {
            case KEEP_OUT -> Message.of("wall_no_stay");
            case TOO_LONG, TIME_LIMITED -> Message.of("wall_minutes", requireNonNull(minutes));
            case WITHIN_LIMITS -> Message.of("wall_full_day");
            case UNSETTLED, UNMEASURED, LAPSED -> {
                if (minutes == null) {
                    yield Message.of("wall_unknown");
                }
                yield minutes == 0 ? Message.of("wall_perhaps_no_stay") : Message.of("wall_unknown_at_most", minutes);
            }
        };
    }

    public Message advice() {
        return switch (grade) {
            case KEEP_OUT -> Message.of("wall_do_keep_out");
            case TOO_LONG -> Message.of("wall_do_shorten");
            case UNSETTLED, UNMEASURED -> Message.of("wall_do_take_care");
            case LAPSED -> Message.of("wall_do_distrust");
            case TIME_LIMITED -> Message.of("wall_do_keep_time");
            case WITHIN_LIMITS -> Message.of("wall_do_as_usual");
        };
    }

    public boolean fails() {
        return grade == WallGrade.KEEP_OUT || grade == WallGrade.TOO_LONG;
    }
}
