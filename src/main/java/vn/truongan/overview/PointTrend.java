package vn.truongan.overview;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import vn.truongan.chart.Axis;
import vn.truongan.chart.Chart;
import vn.truongan.chart.Marker;
import vn.truongan.chart.Plot;
import vn.truongan.chart.Stroke;
import vn.truongan.explanation.Wording;
import vn.truongan.status.Finding;
import vn.truongan.text.Message;

/**
 * A point's results over the years, against the limit.
 *
 * @param rows latest first
 */
public record PointTrend(List<Row> rows, Chart chart) {
    private static final double LIMIT = 1;
    private static final int MARGIN_DAYS = 45;

    public record Row(Finding finding) {
        public LocalDate measuredOn() {
            return finding.moment().on();
        }

        public Message share() {
            return Wording.percent(finding.result().ratio());
        }
    }

    /** The results are in order, and there is at least one. */
    static PointTrend of(List<Finding> results) {
        LocalDate from = results.get(0).moment().on().minusDays(MARGIN_DAYS).withDayOfYear(1);
        LocalDate to =
                results.get(results.size() - 1).moment().on().plusYears(1).withDayOfYear(1);
        List<Axis.Tick> years = IntStream.rangeClosed(from.getYear(), to.getYear())
                .mapToObj(year -> new Axis.Tick(
                        x(LocalDate.of(year, 1, 1)),
                        Message.of("verbatim", String.valueOf(year)),
                        (year - from.getYear()) % 2 == 1))
                .toList();
        double highest = results.stream().mapToDouble(PointTrend::y).reduce(LIMIT, Math::max);
        Plot plot = new Plot(Axis.linear(x(from), x(to), years), Axis.fromZero(highest, Wording::percent));
        plot.level(Stroke.LIMIT, x(from), x(to), LIMIT);
        for (int i = 0; i < results.size(); i++) {
            Finding result = results.get(i);
            if (i > 0) {
                plot.line(
                        Stroke.TREND,
                        x(results.get(i - 1).moment().on()),
                        y(results.get(i - 1)),
                        x(result.moment().on()),
                        y(result));
            }
            plot.mark(markerOf(result), x(result.moment().on()), y(result));
        }
        List<Row> rows = new ArrayList<>(results.stream().map(Row::new).toList());
        Collections.reverse(rows);
        return new PointTrend(rows, plot.finish(Message.of("trend_description")));
    }

    private static Marker markerOf(Finding result) {
        return switch (result.verdict()) {
            case COMPLIANT -> Marker.PASSED;
            case INCONCLUSIVE -> Marker.UNDECIDED;
            case EXCEEDED -> Marker.EXCEEDED;
        };
    }

    private static double x(LocalDate day) {
        return (double) day.toEpochDay();
    }

    private static double y(Finding result) {
        return result.result().ratio();
    }
}
