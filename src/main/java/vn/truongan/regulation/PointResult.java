package vn.truongan.regulation;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A point's verdict, with all that is needed to explain it without the rule set.
 *
 * <p>Issued surveys keep this as JSON for years. In it and in the types it holds, add nullable components and new
 * constants, but never rename or remove one.
 *
 * @param ratio the highest check, with each bounded value taken as written
 * @param allowedMinutesPerDay null where there is no power density to count
 * @param gaps what is missing for a pass; an inconclusive point has at least one
 * @param withoutLimit the channels that belong to no check
 * @param failedChannels what a later survey must measure again to show that an exceedance is gone
 */
public record PointResult(
        String point,
        Verdict verdict,
        double ratio,
        @Nullable Integer allowedMinutesPerDay,
        List<Check> checks,
        @Nullable DailyTime dailyTime,
        List<Gap> gaps,
        List<Note> notes,
        List<Level> withoutLimit,
        Stay stay,
        List<Channel> failedChannels) {

    /** The channels that were held to a limit or counted in the daily time. */
    public List<Channel> measuredChannels() {
        Stream<Channel> daily = dailyTime == null
                ? Stream.empty()
                : dailyTime.lines().stream().map(line -> line.level().channel());
        return Stream.concat(checkedChannels(), daily).distinct().sorted().toList();
    }

    /** The bands of the E, H and S readings that have a limit. */
    public List<Band> fieldBands() {
        return checkedChannels()
                .filter(channel -> channel.quantity().isField())
                .map(Channel::band)
                .distinct()
                .sorted()
                .toList();
    }

    /** Whether a shorter stay could end the exceedance. It may leave the point inconclusive: see {@link #verdictWith}. */
    public boolean onlyDailyTimeFailed() {
        return verdict == Verdict.EXCEEDED && checks.stream().noneMatch(check -> check.verdict() == Verdict.EXCEEDED);
    }

    /** The verdict that the same readings get once the minutes or the job have changed. */
    public Verdict verdictWith(StayVerdict stayVerdict) {
        return verdictOf(checks, gaps, stayVerdict);
    }

    static Verdict verdictOf(List<Check> checks, List<Gap> gaps, StayVerdict stayVerdict) {
        boolean enoughEvidence = gaps.stream().noneMatch(gap -> gap.kind().barsAnyPass());
        return Stream.concat(Stream.of(stayVerdict.verdict()), checks.stream().map(Check::verdict))
                .reduce(enoughEvidence ? Verdict.COMPLIANT : Verdict.INCONCLUSIVE, Verdict::worst);
    }

    private Stream<Channel> checkedChannels() {
        return checks.stream()
                .flatMap(check -> check.lines().stream())
                .map(line -> line.level().channel());
    }
}
