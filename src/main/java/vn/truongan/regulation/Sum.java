package vn.truongan.regulation;

import java.time.Duration;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vn.truongan.regulation.series.Runs;
import vn.truongan.regulation.series.Stretch;
import vn.truongan.regulation.series.Track;

/**
 * Steps 4 and 5: some channels taken together. Of two at the same frequency or band the larger counts; different ones
 * are added.
 */
final class Sum {

    /** A sum's worst run. The window is null where that is the run of spot results. */
    record Total(double value, @Nullable Window window) {}

    private final List<MeasuredChannel> channels;
    private final ToDoubleFunction<MeasuredChannel> divisor;
    private final Collection<List<MeasuredChannel>> byBand;
    private final Duration window;

    private Sum(List<MeasuredChannel> channels, ToDoubleFunction<MeasuredChannel> divisor) {
        this.channels = channels;
        this.divisor = divisor;
        byBand = channels.stream()
                .collect(Collectors.groupingBy(MeasuredChannel::band, TreeMap::new, Collectors.toList()))
                .values();
        // Channels that are added share one window wherever any of them has a log.
        window = channels.get(0).window();
    }

    /** Of shares of the limits. There must be a channel, and each must have a limit. */
    static Sum ofShares(List<MeasuredChannel> channels) {
        return new Sum(channels, MeasuredChannel::limitPower);
    }

    /** Of power densities and their equivalents, in W/m². There must be a channel. */
    static Sum ofDensities(List<MeasuredChannel> channels) {
        return new Sum(channels, channel -> PlaneWave.powerAtUnitDensity(channel.quantity()));
    }

    List<MeasuredChannel> channels() {
        return channels;
    }

    boolean has(Bound bound) {
        return channels.stream().anyMatch(channel -> channel.has(bound));
    }

    double alone(MeasuredChannel channel, Outlook outlook) {
        return channel.trace(outlook).alone() / divisor.applyAsDouble(channel);
    }

    Total total(Outlook outlook) {
        if (channels.size() == 1) {
            MeasuredChannel only = channels.get(0);
            return total(alone(only, outlook), only.trace(outlook).decidingWindow());
        }
        double spots = spotRun(outlook);
        return Runs.worstWindows(tracks(outlook), window).stream()
                .max(Comparator.comparingDouble(Stretch::mean))
                .filter(worst -> worst.mean() >= spots)
                .map(worst -> total(worst.mean(), worst))
                .orElseGet(() -> total(spots, null));
    }

    /** The kind total, which differs from the one as written only if some reading is "&lt; x". */
    double least(Total asWritten) {
        return has(Bound.BELOW) ? total(Outlook.KIND).value() : asWritten.value();
    }

    List<Stretch> overTime() {
        return Runs.steps(tracks(Outlook.AS_WRITTEN), window);
    }

    /** What the way of combining rests on, whatever the limits. */
    Set<Interpretation> interpretations() {
        Set<Interpretation> used = EnumSet.noneOf(Interpretation.class);
        if (byBand.size() > 1 || !channels.get(0).band().singleFrequency()) {
            used.add(Interpretation.I5);
        }
        if (channels.stream().anyMatch(Sum::averagesSquares)) {
            used.add(Interpretation.I6);
        }
        return used;
    }

    private static boolean averagesSquares(MeasuredChannel channel) {
        Spot spot = channel.trace(Outlook.AS_WRITTEN).spot();
        return spot != null && spot.averaged() && channel.quantity().isSquared();
    }

    private double spotRun(Outlook outlook) {
        if (channels.stream().allMatch(channel -> channel.trace(outlook).spot() == null)) {
            return 0;
        }
        return byBand.stream()
                .mapToDouble(sameBand -> sameBand.stream()
                        .mapToDouble(channel -> channel.trace(outlook).inSpotRun() / divisor.applyAsDouble(channel))
                        .max()
                        .orElseThrow())
                .sum();
    }

    private List<List<Track>> tracks(Outlook outlook) {
        return byBand.stream()
                .map(sameBand -> sameBand.stream()
                        .map(channel -> track(channel, outlook))
                        .toList())
                .toList();
    }

    private Track track(MeasuredChannel channel, Outlook outlook) {
        Trace trace = channel.trace(outlook);
        return new Track(trace.log(), divisor.applyAsDouble(channel), trace.alone());
    }

    private Total total(double value, @Nullable Stretch worst) {
        double seconds = (double) window.toNanos() / 1e9;
        return new Total(value, worst == null ? null : new Window(worst.start(), worst.end(), seconds));
    }
}
