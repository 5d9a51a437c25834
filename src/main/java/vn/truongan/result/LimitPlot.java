package vn.truongan.result;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import vn.truongan.chart.Axis;
import vn.truongan.chart.Chart;
import vn.truongan.chart.Marker;
import vn.truongan.chart.Plot;
import vn.truongan.chart.Stroke;
import vn.truongan.explanation.Wording;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.Bound;
import vn.truongan.regulation.DailyTable;
import vn.truongan.regulation.Level;
import vn.truongan.regulation.LimitTable;
import vn.truongan.regulation.Quantity;
import vn.truongan.regulation.RuleSet;
import vn.truongan.regulation.Unit;
import vn.truongan.text.Message;

/** Draws the picture of a {@link LimitChart}. */
final class LimitPlot {

    /** Values further than this under the limit would squeeze all the others together. */
    private static final double DEEPEST_UNDER_LIMIT = 1e-6;

    private static final Axis FREQUENCY = Axis.logarithmic(
            Band.MIN_MHZ,
            Band.MAX_MHZ,
            IntStream.rangeClosed(-2, 5)
                    .mapToObj(exponent -> new Axis.Tick(
                            Math.pow(10, exponent), Wording.band(Band.at(Math.pow(10, exponent))), exponent % 2 != 0))
                    .toList());

    private final Quantity quantity;
    private final List<PlottedLevel> worstFirst;
    private final List<LimitTable.Segment> curve;
    private final Optional<DailyTable> daily;
    private final Unit unit;
    private final Axis decades;

    LimitPlot(RuleSet rules, Quantity quantity, List<PlottedLevel> worstFirst) {
        this.quantity = quantity;
        this.worstFirst = worstFirst;
        curve = rules.curve(quantity);
        daily = Optional.ofNullable(rules.dailyTable()).filter(table -> quantity == Quantity.S);
        List<Unit> units = worstFirst.stream()
                .map(plotted -> plotted.level().unit())
                .distinct()
                .toList();
        unit = units.size() == 1 ? units.get(0) : quantity.baseUnit();
        decades = decades();
    }

    /** That of the readings, where they agree on one. */
    Unit unit() {
        return unit;
    }

    Chart draw() {
        Plot plot = new Plot(FREQUENCY, laneLabel().map(decades::withLane).orElse(decades));
        drawCurve(plot);
        daily.ifPresent(table -> drawSteps(plot, table));
        for (int i = worstFirst.size() - 1; i >= 0; i--) {
            drawLevel(plot, worstFirst.get(i));
        }
        return plot.finish(Message.of("chart_limits_description", quantity));
    }

    List<Message> notes() {
        List<Message> notes = new ArrayList<>();
        if (curve.isEmpty()) {
            notes.add(Message.of("chart_no_curve"));
        }
        daily.ifPresent(table -> notes.add(stepsInWords(table)));
        laneLabel().ifPresent(label -> notes.add(Message.of("chart_lane", label)));
        return notes;
    }

    private static Message stepsInWords(DailyTable table) {
        List<Message> steps = table.steps().stream()
                .map(step ->
                        Message.of("chart_step", Wording.minutes(step.minutes()), Wording.density(step.upToDensity())))
                .toList();
        return Message.of("chart_steps", steps);
    }

    private void drawCurve(Plot plot) {
        for (int i = 0; i < curve.size(); i++) {
            LimitTable.Segment segment = curve.get(i);
            double fromMHz = segment.band().fromMHz();
            double fromValue = unit.fromBase(segment.fromValue());
            if (i > 0 && curve.get(i - 1).band().toMHz() == fromMHz) {
                plot.line(Stroke.LIMIT, fromMHz, unit.fromBase(curve.get(i - 1).toValue()), fromMHz, fromValue);
            }
            plot.line(Stroke.LIMIT, fromMHz, fromValue, segment.band().toMHz(), unit.fromBase(segment.toValue()));
        }
    }

    private void drawSteps(Plot plot, DailyTable table) {
        for (DailyTable.Step step : table.steps()) {
            double density = unit.fromBase(step.upToDensity());
            plot.level(Stroke.DAILY_STEP, table.fromMHz(), Band.MAX_MHZ, density);
            plot.label(Wording.minutes(step.minutes()), density);
        }
    }

    private void drawLevel(Plot plot, PlottedLevel plotted) {
        Level level = plotted.level();
        Band band = level.channel().band();
        double value = unit.fromBase(level.value());
        double middle = Math.sqrt(band.fromMHz() * band.toMHz());
        if (!band.singleFrequency()) {
            plot.level(Stroke.BAND, band.fromMHz(), band.toMHz(), value);
        }
        if (level.bound() != Bound.EXACT) {
            plot.mark(level.bound() == Bound.BELOW ? Marker.BELOW : Marker.ABOVE, middle, value);
        }
        plot.mark(plotted.failed() ? Marker.FAILED : Marker.READING, middle, value);
    }

    /** Spans the whole curve, the steps, and all the values that are not vanishingly small. */
    private Axis decades() {
        double deepest = limits().min().orElse(1) * DEEPEST_UNDER_LIMIT;
        DoubleSummaryStatistics span = DoubleStream.concat(limits(), values().filter(value -> value >= deepest))
                .summaryStatistics();
        return span.getCount() == 0 ? Axis.decades(1, 1) : Axis.decades(span.getMin(), span.getMax());
    }

    private Optional<Message> laneLabel() {
        return values().filter(decades::isUnder)
                .boxed()
                .max(Double::compare)
                .map(highest -> highest == 0 ? Message.of("number", 0) : Message.of("chart_nearly_zero"));
    }

    private DoubleStream limits() {
        return DoubleStream.concat(
                        curve.stream().flatMapToDouble(part -> DoubleStream.of(part.fromValue(), part.toValue())),
                        daily.stream()
                                .flatMap(table -> table.steps().stream())
                                .mapToDouble(DailyTable.Step::upToDensity))
                .map(unit::fromBase);
    }

    private DoubleStream values() {
        return worstFirst.stream()
                .mapToDouble(plotted -> unit.fromBase(plotted.level().value()));
    }
}
