package vn.truongan.regulation;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import vn.truongan.regulation.series.Stretch;

/** A check's summed share through a log, for a chart. It is worked out from the readings and never stored. */
public final class ShareOverTime {

    /** A stretch of the chart. Where it stands for one instant of the log, the mean and the highest are equal. */
    public record Step(Instant start, Instant end, double mean, double highest) {}

    private ShareOverTime() {}

    /** In order of time, with neighbours merged to keep within {@code maxSteps}; empty if the check has no log. */
    public static List<Step> of(RuleSet rules, MeasuredPoint point, CheckKind kind, int maxSteps) {
        if (maxSteps < 1) {
            throw new IllegalArgumentException("A chart needs at least one step: " + maxSteps);
        }
        List<Stretch> all = JudgedCheck.sums(kind, MeasuredChannel.allOf(rules, point))
                .flatMap(sum -> sum.overTime().stream())
                .toList();
        int perStep = (all.size() - 1) / maxSteps + 1;
        return IntStream.iterate(0, from -> from < all.size(), from -> from + perStep)
                .mapToObj(from -> merge(all.subList(from, Math.min(all.size(), from + perStep))))
                .toList();
    }

    private static Step merge(List<Stretch> stretches) {
        double seconds = stretches.stream().mapToDouble(ShareOverTime::seconds).sum();
        double area = stretches.stream()
                .mapToDouble(stretch -> stretch.mean() * seconds(stretch))
                .sum();
        double highest = stretches.stream().mapToDouble(Stretch::mean).max().orElseThrow();
        double mean = seconds == 0 || stretches.size() == 1 ? highest : area / seconds;
        return new Step(
                stretches.get(0).start(), stretches.get(stretches.size() - 1).end(), mean, highest);
    }

    private static double seconds(Stretch stretch) {
        return (double) Duration.between(stretch.start(), stretch.end()).toNanos() / 1e9;
    }
}
