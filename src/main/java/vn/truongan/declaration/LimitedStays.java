package vn.truongan.declaration;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import vn.truongan.input.Fields;
import vn.truongan.regulation.DailyStays;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.regulation.Stay;
import vn.truongan.regulation.StayVerdict;
import vn.truongan.regulation.Verdict;
import vn.truongan.status.PointState;
import vn.truongan.status.SiteState;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;

/**
 * A point that fails on daily time alone, with the other points whose minutes add to its own.
 *
 * @param others the limited points of the same job
 */
public record LimitedStays(PointState point, List<PointState> others) {

    static LimitedStays of(SiteState site, UUID pointId) {
        PointState point = site.point(pointId);
        if (!point.canBeRestricted()) {
            throw Refusal.conflict(
                    Message.of("restriction_cannot_help", point.point().name()));
        }
        String job = stayOf(point).job();
        return new LimitedStays(
                point,
                site.activePoints().stream()
                        .filter(other -> !other.point().id().equals(pointId)
                                && job != null
                                && other.stay() != null
                                && other.stay().isLimitedIn(job))
                        .toList());
    }

    /** For all of them together. */
    public int allowedMinutes() {
        return requireNonNullElse(
                verdictOf(all().stream()
                                .map(state ->
                                        stayOf(state).withWork(stayOf(state).job(), 1))
                                .toList())
                        .allowedMinutes(),
                0);
    }

    public List<PointState> all() {
        return Stream.concat(Stream.of(point), others.stream()).toList();
    }

    /** The field that holds the new minutes at one of them. */
    public String fieldOf(PointState state) {
        return state.equals(point) ? "minutesPerDay" : "minutesElsewhere-" + (others.indexOf(state) + 1);
    }

    /** Refuses unless the engine finds the new minutes enough. A point left blank keeps the minutes that it has. */
    List<Limit> read(Fields fields) {
        List<Limit> limits = new ArrayList<>();
        List<Stay> stays = new ArrayList<>();
        for (PointState state : all()) {
            Stay stay = stayOf(state);
            Integer now = stay.minutesPerDay();
            int minutes = now != null && !state.equals(point) && !fields.has(fieldOf(state))
                    ? now
                    : fields.wholeNumber(fieldOf(state), 1, requireNonNullElse(now, MeasuredPoint.MAX_MINUTES_PER_DAY));
            limits.add(new Limit(
                    state.point().id(), state.point().name(), state.point().work(), minutes));
            stays.add(stay.withWork(stay.job(), minutes));
        }
        StayVerdict verdict = verdictOf(fields.checked(stays));
        if (verdict.verdict() != Verdict.COMPLIANT) {
            throw Refusal.invalid(
                    "minutesPerDay", Message.of("restriction_not_enough", verdict.jobMinutes(), allowedMinutes()));
        }
        return limits;
    }

    private static StayVerdict verdictOf(List<Stay> stays) {
        return DailyStays.judge(stays).get(0);
    }

    private static Stay stayOf(PointState state) {
        return requireNonNull(state.stay());
    }
}
