package vn.truongan.report;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import vn.truongan.explanation.Comparison;
import vn.truongan.explanation.Wording;
import vn.truongan.regulation.Channel;
import vn.truongan.regulation.Check;
import vn.truongan.regulation.Level;
import vn.truongan.regulation.Limit;
import vn.truongan.regulation.PointResult;
import vn.truongan.report.paper.Excerpt;
import vn.truongan.text.Message;

/**
 * What one quantity came to at one frequency, beside its limit.
 *
 * @param share of the limit; 0 where there is none
 */
record ChannelLine(Channel channel, Message value, Message limit, double share) {

    /** In order of frequency. Past the given number, those nearest their limits are kept. */
    static Excerpt<ChannelLine> of(PointResult result, int most) {
        // Power density belongs to two checks, and is printed once.
        Map<Channel, ChannelLine> lines = new TreeMap<>();
        for (Check check : result.checks()) {
            check.lines().forEach(line -> lines.put(line.level().channel(), compared(line)));
        }
        for (Level level : result.withoutLimit()) {
            lines.put(
                    level.channel(),
                    new ChannelLine(level.channel(), Wording.value(level), Message.of("cell_none"), 0));
        }
        List<ChannelLine> kept = lines.values().stream()
                .sorted(Comparator.comparingDouble(ChannelLine::share).reversed())
                .limit(most)
                .sorted(Comparator.comparing(ChannelLine::channel))
                .toList();
        return new Excerpt<>(kept, lines.size() - kept.size());
    }

    static Stream<Channel> channelsOf(PointResult result) {
        return Stream.concat(
                        result.measuredChannels().stream(),
                        result.withoutLimit().stream().map(Level::channel))
                .distinct();
    }

    public Message quantity() {
        return Symbols.of(channel.quantity());
    }

    public Message frequency() {
        return Wording.band(channel.band());
    }

    public boolean isOver() {
        return Limit.exceeds(share, 1);
    }

    private static ChannelLine compared(Check.Line line) {
        Comparison shown = Comparison.of(line);
        return new ChannelLine(line.level().channel(), shown.value(), shown.limit(), line.share());
    }
}
