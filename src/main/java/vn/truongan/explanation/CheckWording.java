package vn.truongan.explanation;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import vn.truongan.regulation.Bound;
import vn.truongan.regulation.Channel;
import vn.truongan.regulation.Check;
import vn.truongan.regulation.Level;
import vn.truongan.regulation.Window;
import vn.truongan.text.Message;

/** A check's lines, and its arithmetic in words. */
final class CheckWording {

    /** Beyond this the lines speak for themselves. */
    private static final int MOST_LINES_SPELLED_OUT = 6;

    private CheckWording() {}

    static ExplainedCheck of(Check check) {
        return new ExplainedCheck(
                Message.label(check.kind()),
                check.verdict(),
                Wording.percent(check.ratio()),
                check.lines().stream().map(CheckWording::line).toList(),
                arithmetic(check),
                check.interpretations());
    }

    static Message basis(Level level) {
        return switch (level.basis()) {
            case HIGHEST_READING ->
                level.readings() == 1 ? Message.of("basis_one_reading") : Message.of("basis_highest", level.readings());
            case MEAN_OF_POSITIONS -> Message.of("basis_mean_of_positions", level.positions());
            case WORST_WINDOW -> Message.of("basis_worst_window", level.samples());
        };
    }

    static Message window(Window window) {
        Message asked = Wording.duration(window.averagingSeconds());
        double seconds = (double) Duration.between(window.start(), window.end()).toNanos() / 1e9;
        if (seconds == 0) {
            return Message.of("arithmetic_single_instant", asked, Wording.time(window.start()));
        }
        String key = seconds < window.averagingSeconds() ? "arithmetic_short_window" : "arithmetic_window";
        return Message.of(key, asked, Wording.time(window.start()), Wording.time(window.end()));
    }

    private static ExplainedCheck.Line line(Check.Line line) {
        Comparison shown = Comparison.of(line);
        return new ExplainedCheck.Line(
                Wording.channel(line.level().channel()),
                shown.value(),
                basis(line.level()),
                shown.limit(),
                share(line),
                RuleWording.clause(line.limit()),
                line.limit().interpretations());
    }

    private static List<Message> arithmetic(Check check) {
        List<Check.Line> lines = check.lines();
        List<Message> steps = new ArrayList<>();
        if (lines.stream().anyMatch(line -> !line.level().channel().band().singleFrequency())) {
            steps.add(Message.of("arithmetic_strictest_in_band"));
        }
        if (lines.stream().anyMatch(line -> line.level().channel().quantity().isSquared())) {
            steps.add(Message.of("arithmetic_why_squared"));
        }
        if (lines.size() <= MOST_LINES_SPELLED_OUT) {
            lines.stream().map(CheckWording::division).forEach(steps::add);
        }
        if (lines.size() > 1) {
            boolean logged = lines.stream().anyMatch(line -> line.level().samples() > 0);
            steps.add(Message.of(logged ? "arithmetic_sum_over_time" : "arithmetic_sum"));
        }
        Stream.ofNullable(check.worstWindow()).map(CheckWording::window).forEach(steps::add);
        steps.add(conclusion(check));
        return List.copyOf(steps);
    }

    private static Message division(Check.Line line) {
        Comparison shown = Comparison.of(line);
        Channel channel = line.level().channel();
        String key = channel.quantity().isSquared() ? "arithmetic_share_squared" : "arithmetic_share";
        return Message.of(key, Wording.channel(channel), shown.value(), shown.limit(), share(line));
    }

    private static Message share(Check.Line line) {
        Message percent = Wording.percent(line.share());
        // A vanishing share carries a "<" of its own.
        return Wording.isVanishing(line.share())
                ? percent
                : Wording.bounded(line.level().bound(), percent);
    }

    private static Message conclusion(Check check) {
        Message ratio = Wording.percent(check.ratio());
        Message least = Wording.percent(check.leastRatio());
        return switch (check.verdict()) {
            case COMPLIANT -> Message.of("arithmetic_passes", ratio);
            case EXCEEDED ->
                ratio.equals(least)
                        ? Message.of("arithmetic_fails", ratio)
                        : Message.of("arithmetic_fails_at_least", least);
            case INCONCLUSIVE ->
                check.lines().stream().anyMatch(line -> line.level().bound() == Bound.ABOVE)
                        ? Message.of("arithmetic_no_upper_end", least)
                        : Message.of("arithmetic_either_side", least, ratio);
        };
    }
}
