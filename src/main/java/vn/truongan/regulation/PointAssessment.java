package vn.truongan.regulation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** All that can be said of a point before the other points of its job are known. */
record PointAssessment(
        RuleSet rules,
        MeasuredPoint point,
        List<MeasuredChannel> channels,
        List<JudgedCheck> checks,
        Optional<DailyDensity> daily) {

    static PointAssessment of(RuleSet rules, MeasuredPoint point) {
        List<MeasuredChannel> channels = MeasuredChannel.allOf(rules, point);
        Optional<DailyDensity> daily =
                Optional.ofNullable(rules.dailyTable()).map(table -> new DailyDensity(table, point.zone(), channels));
        return new PointAssessment(rules, point, channels, JudgedCheck.allOf(rules, channels), daily);
    }

    Stay stay() {
        return daily.map(density -> density.stay(point))
                .orElseGet(() -> new Stay(point.name(), point.job(), point.minutesPerDay(), null, null));
    }

    PointResult result(StayVerdict stayVerdict, Uncertainty uncertainty) {
        List<Check> results = checks.stream().map(JudgedCheck::check).toList();
        List<Gap> gaps = Stream.concat(
                        Evidence.gaps(point, channels).stream(), Doubts.gaps(checks, daily, stayVerdict).stream())
                .toList();
        Verdict verdict = PointResult.verdictOf(results, gaps, stayVerdict);
        return new PointResult(
                point.name(),
                verdict,
                results.stream().mapToDouble(Check::ratio).max().orElse(0),
                daily.flatMap(DailyDensity::asWritten).map(Allowance::minutes).orElse(null),
                results,
                daily.flatMap(density -> density.result(rules, stayVerdict)).orElse(null),
                gaps,
                new Notes(rules, point, channels, checks, daily).all(uncertainty),
                channels.stream()
                        .filter(channel -> !channel.hasLimit())
                        .map(MeasuredChannel::level)
                        .toList(),
                stay(),
                verdict == Verdict.EXCEEDED ? failedChannels(stayVerdict) : List.of());
    }

    private List<Channel> failedChannels(StayVerdict stayVerdict) {
        Stream<MeasuredChannel> inDailyTime = daily.stream()
                .filter(density -> stayVerdict.verdict() == Verdict.EXCEEDED)
                .flatMap(DailyDensity::contributors);
        return MeasuredChannel.channelsOf(
                Stream.concat(checks.stream().flatMap(JudgedCheck::failedChannels), inDailyTime));
    }
}
