package vn.truongan.result;

import java.util.Comparator;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vn.truongan.explanation.Comparison;
import vn.truongan.explanation.Wording;
import vn.truongan.regulation.Bound;
import vn.truongan.regulation.Channel;
import vn.truongan.regulation.Check;
import vn.truongan.regulation.Level;
import vn.truongan.regulation.PointResult;
import vn.truongan.text.Message;

/**
 * One channel of one point, as a limit chart and its table show it.
 *
 * @param line null where the channel has no limit
 * @param failed whether it is among the causes of an exceedance
 */
public record PlottedLevel(String point, Level level, Check.@Nullable Line line, boolean failed) {

    static final Comparator<PlottedLevel> WORST_FIRST = Comparator.comparing(PlottedLevel::failed)
            .thenComparing(plotted -> plotted.level.bound() == Bound.ABOVE)
            .thenComparingDouble(plotted -> plotted.line == null ? 0 : plotted.line.share())
            .thenComparingDouble(plotted -> plotted.level.value())
            .reversed();

    /** Each channel once, although power density counts in two checks. */
    static Stream<PlottedLevel> allOf(PointResult result) {
        Set<Channel> failed = Set.copyOf(result.failedChannels());
        Stream<PlottedLevel> limited = result.checks().stream()
                .flatMap(check -> check.lines().stream())
                .map(line -> new PlottedLevel(
                        result.point(),
                        line.level(),
                        line,
                        failed.contains(line.level().channel())));
        Stream<PlottedLevel> unlimited = result.withoutLimit().stream()
                .map(level -> new PlottedLevel(result.point(), level, null, failed.contains(level.channel())));
        return Stream.concat(limited, unlimited).distinct();
    }

    public Message frequency() {
        return Wording.band(level.channel().band());
    }

    public Message value() {
        return line == null ? Wording.value(level) : Comparison.of(line).value();
    }

    public Message limit() {
        return line == null
                ? Message.of("result_no_limit")
                : Comparison.of(line).limit();
    }
}
