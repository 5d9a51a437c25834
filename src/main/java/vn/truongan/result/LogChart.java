package vn.truongan.result;

import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import vn.truongan.chart.Axis;
import vn.truongan.chart.Chart;
import vn.truongan.chart.Plot;
import vn.truongan.chart.Stroke;
import vn.truongan.explanation.Wording;
import vn.truongan.regulation.Bound;
import vn.truongan.regulation.Check;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.regulation.PointResult;
import vn.truongan.regulation.Quantity;
import vn.truongan.regulation.RuleSet;
import vn.truongan.regulation.ShareOverTime;
import vn.truongan.regulation.Window;
import vn.truongan.text.Formats;
import vn.truongan.text.Message;

/**
 * A check's summed share through a log, with its worst window marked.
 *
 * @param rows the log in a few periods, for the table
 */
public record LogChart(Message title, Chart chart, List<Row> rows, List<Message> notes) {

    static final int PARTS_DRAWN = 150;
    private static final int PARTS_LISTED = 5;
    /** A log that stays under this share would be a flat line on an axis that reaches the limit. */
    private static final double NEAR_THE_LIMIT = 0.2;

    private static final double SMALLEST_AXIS = 1e-4;

    public record Row(Message period, Message mean, Message highest) {}

    /** Whether there is anything to draw, which is known without loading the readings. */
    public static boolean anyIn(PointResult result) {
        return result.checks().stream().anyMatch(LogChart::isLogged);
    }

    /** One for each check that has a log. A log of power density alone is both field checks, and is drawn once. */
    public static List<LogChart> allOf(RuleSet rules, MeasuredPoint point, PointResult result) {
        Map<List<Check.Line>, Check> distinct = new LinkedHashMap<>();
        result.checks().stream()
                .filter(LogChart::isLogged)
                .forEach(check -> distinct.putIfAbsent(check.lines(), check));
        return distinct.values().stream()
                .map(check -> of(check, ShareOverTime.of(rules, point, check.kind())))
                .toList();
    }

    private static boolean isLogged(Check check) {
        return check.lines().stream().anyMatch(line -> line.level().samples() > 0);
    }

    private static LogChart of(Check check, List<ShareOverTime.Step> steps) {
        List<LogPeriod> log = steps.stream().map(LogPeriod::of).toList();
        double highest = log.stream().mapToDouble(LogPeriod::highest).max().orElseThrow();
        List<Row> rows = LogPeriod.joined(log, PARTS_LISTED).stream()
                .map(period -> new Row(
                        Wording.period(period.start(), period.end()),
                        Wording.percent(period.mean()),
                        Wording.percent(period.highest())))
                .toList();
        return new LogChart(
                Message.of("chart_log_title", subject(check)),
                draw(check, LogPeriod.joined(log, PARTS_DRAWN), highest),
                rows,
                notes(check, highest));
    }

    private static Chart draw(Check check, List<LogPeriod> periods, double highest) {
        Instant start = periods.get(0).start();
        Instant end = periods.get(periods.size() - 1).end();
        ToDoubleFunction<Instant> at = time -> LogPeriod.seconds(start, time);
        boolean showsLimit = highest >= NEAR_THE_LIMIT;
        Plot plot = new Plot(
                timeAxis(start, end),
                Axis.fromZero(Math.max(highest, showsLimit ? 1 : SMALLEST_AXIS), Wording::percent));
        for (LogPeriod period : periods) {
            double from = at.applyAsDouble(period.start());
            double to = at.applyAsDouble(period.end());
            plot.column(Stroke.HIGHEST, from, to, period.highest());
            plot.level(Stroke.MEAN, from, to, period.mean());
        }
        Window worst = check.worstWindow();
        if (worst != null) {
            double from = at.applyAsDouble(worst.start());
            double to = at.applyAsDouble(worst.end());
            plot.stripe(Stroke.WINDOW, from, to);
            plot.level(Stroke.WINDOW_MEAN, from, to, check.ratio());
        }
        if (showsLimit) {
            plot.level(Stroke.LIMIT, 0, at.applyAsDouble(end), 1);
        }
        return plot.finish(Message.of("chart_log_description", subject(check)));
    }

    private static Axis timeAxis(Instant start, Instant end) {
        Duration length = Duration.between(start, end);
        DateTimeFormatter clock = DateTimeFormatter.ofPattern(length.toDays() > 0 ? "dd/MM HH:mm" : "HH:mm:ss")
                .withZone(Formats.VIETNAM);
        List<Axis.Tick> ticks = IntStream.rangeClosed(0, 4)
                .mapToObj(quarter -> {
                    Instant time = start.plus(length.multipliedBy(quarter).dividedBy(4));
                    return new Axis.Tick(
                            LogPeriod.seconds(start, time),
                            Message.of("verbatim", clock.format(time)),
                            quarter % 2 != 0);
                })
                .limit(length.isZero() ? 1 : 5)
                .toList();
        return Axis.linear(0, LogPeriod.seconds(start, end), ticks);
    }

    private static List<Message> notes(Check check, double highest) {
        List<Message> notes = new ArrayList<>();
        Window worst = check.worstWindow();
        notes.add(
                worst == null
                        ? Message.of("chart_spot_decides", Wording.percent(check.ratio()))
                        : Message.of(
                                "chart_worst_window",
                                Wording.period(worst.start(), worst.end()),
                                Wording.percent(check.ratio())));
        if (highest < NEAR_THE_LIMIT) {
            notes.add(Message.of("chart_limit_above"));
        }
        if (check.lines().stream().anyMatch(line -> line.level().bound() != Bound.EXACT)) {
            notes.add(Message.of("chart_bounds_as_written"));
        }
        return notes;
    }

    private static Enum<?> subject(Check check) {
        boolean densityOnly =
                check.lines().stream().allMatch(line -> line.level().channel().quantity() == Quantity.S);
        return densityOnly ? Quantity.S : check.kind();
    }
}
