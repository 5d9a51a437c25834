package vn.truongan.regulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Step 9: why a check or the daily time passes the kind judgement and fails the harsh one. */
final class Doubts {

    private Doubts() {}

    static List<Gap> gaps(List<JudgedCheck> checks, Optional<DailyDensity> daily, StayVerdict stay) {
        Optional<DailyDensity> undecided = daily.filter(density -> stay.verdict() == Verdict.INCONCLUSIVE);
        return Stream.of(
                        Gap.at(Gap.Kind.METER_OVER_RANGE, inDoubt(Bound.ABOVE, checks, undecided)),
                        Gap.at(Gap.Kind.METER_FLOOR_TOO_HIGH, inDoubt(Bound.BELOW, checks, undecided)),
                        undecided.stream().flatMap(density -> aboutTheStay(density, stay)))
                .flatMap(Function.identity())
                .toList();
    }

    private static Stream<MeasuredChannel> inDoubt(
            Bound bound, List<JudgedCheck> checks, Optional<DailyDensity> daily) {
        return Stream.concat(
                checks.stream().flatMap(check -> check.inDoubt(bound)),
                daily.stream().flatMap(density -> density.inDoubt(bound)));
    }

    private static Stream<Gap> aboutTheStay(DailyDensity daily, StayVerdict stay) {
        List<Gap> gaps = new ArrayList<>();
        // Where no stay at all may be allowed, knowing the minutes settles nothing.
        if (!stay.minutesKnown() && !Objects.equals(stay.allowedMinutes(), 0)) {
            gaps.add(Gap.of(Gap.Kind.MINUTES_UNKNOWN));
        }
        Gap.at(Gap.Kind.EQUIVALENT_LIMITS_STAY, daily.limitingEquivalents().filter(channel -> channel.has(Bound.EXACT)))
                .forEach(gaps::add);
        boolean boundsInDoubt = Stream.of(Bound.ABOVE, Bound.BELOW)
                .flatMap(daily::inDoubt)
                .findAny()
                .isPresent();
        if (gaps.isEmpty() && !boundsInDoubt) {
            gaps.add(Gap.of(Gap.Kind.JOB_UNDECIDED));
        }
        return gaps.stream();
    }
}
