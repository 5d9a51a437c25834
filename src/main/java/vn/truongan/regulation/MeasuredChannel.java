package vn.truongan.regulation;

import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** One channel at one point, with its limit and what its readings come to. */
final class MeasuredChannel {

    private final ChannelReadings readings;
    private final Optional<Limit> limit;
    private final Duration window;
    private final Trace asWritten;
    private final Trace kind;

    private MeasuredChannel(RuleSet rules, ChannelReadings readings, Optional<Duration> fieldWindow) {
        Channel channel = readings.channel;
        this.readings = readings;
        limit = rules.limit(channel.quantity(), channel.band());
        window = fieldWindow
                .filter(shared -> channel.quantity().isField())
                .orElseGet(() -> rules.window(channel.quantity(), channel.band()));
        asWritten = Trace.of(readings, Outlook.AS_WRITTEN, window);
        kind = readings.bounds.contains(Bound.BELOW) ? Trace.of(readings, Outlook.KIND, window) : asWritten;
    }

    /** The E, H and S channels of a point share the shortest window among their logs. */
    static List<MeasuredChannel> allOf(RuleSet rules, MeasuredPoint point) {
        List<ChannelReadings> channels = ChannelReadings.of(point.readings());
        Optional<Duration> fieldWindow = channels.stream()
                .filter(group -> group.channel.quantity().isField() && !group.samples.isEmpty())
                .map(group -> rules.window(group.channel.quantity(), group.channel.band()))
                .min(Comparator.naturalOrder());
        return channels.stream()
                .map(group -> new MeasuredChannel(rules, group, fieldWindow))
                .toList();
    }

    static List<Channel> channelsOf(Stream<MeasuredChannel> measured) {
        return measured.map(MeasuredChannel::channel).distinct().sorted().toList();
    }

    /** Where the channels that have a limit and one of the quantities were measured. */
    static Spectrum spectrumOf(List<MeasuredChannel> measured, Predicate<Quantity> quantities) {
        return Spectrum.of(measured.stream()
                .filter(channel -> channel.hasLimit() && quantities.test(channel.quantity()))
                .map(MeasuredChannel::band)
                .toList());
    }

    Channel channel() {
        return readings.channel;
    }

    Quantity quantity() {
        return channel().quantity();
    }

    Band band() {
        return channel().band();
    }

    boolean hasLimit() {
        return limit.isPresent();
    }

    Limit limit() {
        return limit.orElseThrow();
    }

    /** Step 2: a power divided by this is a share. */
    double limitPower() {
        return quantity().power(limit().value());
    }

    Duration window() {
        return window;
    }

    Trace trace(Outlook outlook) {
        return outlook == Outlook.KIND ? kind : asWritten;
    }

    boolean has(Bound bound) {
        return readings.bounds.contains(bound);
    }

    /** The highest value that any one reading is known to reach. */
    double highestValue() {
        return quantity()
                .valueOfPower(Stream.concat(readings.spots.stream(), readings.samples.stream())
                        .mapToDouble(Outlook.KIND::power)
                        .max()
                        .orElseThrow());
    }

    Level level() {
        Spot spot = asWritten.spot();
        return new Level(
                channel(),
                quantity().valueOfPower(asWritten.alone()),
                Collections.min(readings.units),
                bound(),
                asWritten.basis(),
                readings.spots.size() + readings.samples.size(),
                spot == null ? 0 : spot.positions(),
                readings.samples.size());
    }

    private Bound bound() {
        if (has(Bound.ABOVE)) {
            return Bound.ABOVE;
        }
        return Limit.exceeds(asWritten.alone(), kind.alone()) ? Bound.BELOW : Bound.EXACT;
    }
}
