package vn.truongan.explanation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import vn.truongan.regulation.Allowance;
import vn.truongan.regulation.DailyTable;
import vn.truongan.regulation.DailyTime;
import vn.truongan.regulation.Interpretation;
import vn.truongan.regulation.Level;
import vn.truongan.regulation.Quantity;
import vn.truongan.text.Message;

/** The daily time, laid out like a check. */
final class DailyTimeWording {

    private DailyTimeWording() {}

    static ExplainedCheck of(DailyTime daily) {
        Allowance allowance = daily.asWritten();
        return new ExplainedCheck(
                Message.of("daily_title"),
                daily.stay().verdict(),
                allowance == null ? Message.of("daily_not_set") : Wording.minutes(allowance.minutes()),
                daily.lines().stream().map(line -> line(line, daily)).toList(),
                arithmetic(daily),
                daily.interpretations());
    }

    private static ExplainedCheck.Line line(DailyTime.Line line, DailyTime daily) {
        Level level = line.level();
        Allowance allowance = line.harshOnly() ? daily.harsh() : daily.asWritten();
        Message density = Wording.bounded(
                level.bound(), Wording.densityAbove(line.density(), allowance == null ? 0 : allowance.stepAbove()));
        boolean equivalent = level.channel().quantity() != Quantity.S;
        return new ExplainedCheck.Line(
                Wording.channel(level.channel()),
                equivalent || level.basis() == Level.Basis.HIGHEST_READING ? Wording.value(level) : density,
                CheckWording.basis(level),
                allowance == null ? Message.of("daily_not_set") : step(allowance),
                equivalent
                        ? Message.of(line.harshOnly() ? "daily_equivalent_aside" : "daily_equivalent", density)
                        : density,
                RuleWording.citation(daily.citation()),
                daily.interpretations().stream()
                        .filter(used -> used == Interpretation.I2 || (equivalent && used == Interpretation.I9))
                        .toList());
    }

    private static List<Message> arithmetic(DailyTime daily) {
        List<Message> steps = new ArrayList<>();
        if (daily.lines().stream().anyMatch(line -> line.level().channel().quantity() != Quantity.S)) {
            steps.add(Message.of("daily_how_equivalents"));
        }
        if (daily.lines().stream().filter(line -> !line.harshOnly()).count() > 1) {
            steps.add(Message.of("daily_sum"));
        }
        Stream.ofNullable(daily.worstWindow()).map(CheckWording::window).forEach(steps::add);

        Allowance asWritten = daily.asWritten();
        steps.add(asWritten == null ? Message.of("daily_nothing_counted") : allows("daily_allows", asWritten));
        int minutes = asWritten == null ? DailyTable.FULL_DAY_MINUTES : asWritten.minutes();
        Allowance kind = daily.kind();
        if (kind != null && kind.minutes() != minutes) {
            steps.add(allows("daily_allows_kindly", kind));
        }
        Allowance harsh = daily.harsh();
        if (harsh == null) {
            steps.add(Message.of("daily_over_range"));
        } else if (harsh.minutes() != minutes) {
            steps.add(allows("daily_allows_harshly", harsh));
        }
        steps.add(StayWording.of(daily.stay()));
        return List.copyOf(steps);
    }

    private static Message allows(String key, Allowance allowance) {
        return Message.of(key, Wording.density(allowance), step(allowance), Wording.minutes(allowance.minutes()));
    }

    private static Message step(Allowance allowance) {
        Double upTo = allowance.stepUpTo();
        Message above = Wording.density(allowance.stepAbove());
        if (upTo == null) {
            return Message.of("daily_step_above", above);
        }
        return allowance.stepAbove() == 0
                ? Message.of("daily_step_up_to", Wording.density(upTo))
                : Message.of("daily_step_between", above, Wording.density(upTo));
    }
}
