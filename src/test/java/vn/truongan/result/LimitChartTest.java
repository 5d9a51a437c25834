package vn.truongan.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static vn.truongan.text.Language.ENGLISH;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import vn.truongan.chart.Chart;
import vn.truongan.chart.Marker;
import vn.truongan.chart.Stroke;
import vn.truongan.regulation.Channel;
import vn.truongan.regulation.EvaluationCase;
import vn.truongan.regulation.Evaluator;
import vn.truongan.regulation.Quantity;
import vn.truongan.regulation.Reading;
import vn.truongan.regulation.RuleSets;
import vn.truongan.regulation.Shorthand;
import vn.truongan.text.Message;

class LimitChartTest {

    @Test
    void aValueAtTheLimitLiesOnTheCurve() {
        // Both axes are logarithmic, so 614/f is a straight line from 1 MHz to 10 MHz.
        Chart chart = only("E 1 614; E 10 61.4").chart();
        Chart.Mark high = leftmost(chart);
        Chart.Mark low = chart.marks().stream()
                .filter(mark -> !mark.equals(high))
                .findFirst()
                .orElseThrow();

        assertThat(path(chart, Stroke.LIMIT)).contains("M" + high.x() + " " + high.y() + "L" + low.x() + " " + low.y());
        assertThat(low.x()).isEqualTo(tick(chart.across(), "10 MHz"));
    }

    @Test
    void aBandIsASegmentAndPowerDensityShowsTheDailySteps() {
        LimitChart figure = only("S 10-100 100 µW/cm2");
        Chart chart = figure.chart();
        String y = tick(chart.up(), "100");

        assertThat(figure.title().in(ENGLISH)).isEqualTo("Power density (µW/cm²)");
        assertThat(path(chart, Stroke.BAND))
                .isEqualTo("M%s %s".formatted(tick(chart.across(), "10 MHz"), y)
                        + "L%s %s".formatted(tick(chart.across(), "100 MHz"), y));
        assertThat(chart.labels())
                .extracting(label -> label.text().in(ENGLISH), Chart.Label::y)
                .containsExactly(
                        tuple("480 minutes", tick(chart.up(), "10")),
                        tuple("120 minutes", y),
                        tuple("20 minutes", tick(chart.up(), "1000")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            E 100 10           | READING
            E 100 80           | FAILED
            E 100 <1           | READING BELOW
            E 100 >200         | FAILED ABOVE
            E 27 45; E 100 45  | FAILED
            180 min; S 900 0.5 | FAILED
            S 5 1              | READING
            """)
    void marksBoundsAndFailuresByShape(String point, String markers) {
        assertThat(only(point).chart().markers()).map(Marker::name).containsExactly(markers.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            E 100 0; E 900 5      | 0
            E 100 1e-20; E 900 5  | ≈ 0
            SAR_1G 100 0          | 0
            """)
    void zeroHasALaneOfItsOwn(String point, String label) {
        LimitChart figure = only(point);

        assertThat(leftmost(figure.chart()).y()).isEqualTo(tick(figure.chart().up(), label));
        assertThat(figure.notes()).map(Message::key).contains("chart_lane");
    }

    @Test
    void manyChannelsKeepTheWorst() {
        String quiet =
                IntStream.range(100, 3100).mapToObj(mhz -> "E " + mhz + " 0.1").collect(Collectors.joining("; "));
        LimitChart figure = only(quiet + " & E 27 80");

        assertThat(figure.chart().marks()).hasSizeLessThanOrEqualTo(LimitChart.MOST_DRAWN);
        assertThat(figure.chart().markers()).contains(Marker.FAILED);
        assertThat(figure.rows()).hasSize(LimitChart.MOST_ROWS);
        assertThat(figure.rows().get(0).value().in(ENGLISH)).isEqualTo("80 V/m");
        assertThat(figure.notes()).map(note -> note.in(ENGLISH)).anyMatch(note -> note.contains("200 of 3,001"));
    }

    @ParameterizedTest
    @MethodSource("vn.truongan.regulation.EvaluationCase#all")
    void everyQuantityIsListedAndDrawnInsideItsPlot(EvaluationCase example) {
        List<LimitChart> figures =
                LimitChart.allOf(example.rules(), example.evaluate().points());
        Map<Quantity, Long> channels = example.points().stream()
                .flatMap(
                        point -> point.readings().stream().map(Reading::channel).distinct())
                .collect(Collectors.groupingBy(Channel::quantity, TreeMap::new, Collectors.counting()));

        assertThat(figures)
                .map(figure -> (long) figure.rows().size())
                .containsExactlyElementsOf(channels.values().stream()
                        .map(count -> Math.min(count, LimitChart.MOST_ROWS))
                        .toList());
        assertThat(figures.stream().flatMap(figure -> figure.chart().marks().stream()))
                .flatMap(Chart.Mark::x, Chart.Mark::y)
                .allSatisfy(place ->
                        assertThat(Double.parseDouble(place.toString())).isBetween(0.0, 100.0));
    }

    static String path(Chart chart, Stroke stroke) {
        return chart.lines().stream()
                .filter(line -> line.stroke() == stroke)
                .map(Chart.Line::path)
                .collect(Collectors.joining());
    }

    static String tick(List<Chart.Tick> ticks, String label) {
        return ticks.stream()
                .filter(tick -> tick.label().in(ENGLISH).equals(label))
                .findFirst()
                .orElseThrow()
                .at();
    }

    private static Chart.Mark leftmost(Chart chart) {
        return Collections.min(chart.marks(), Comparator.comparing(mark -> Double.valueOf(mark.x())));
    }

    private static LimitChart only(String points) {
        List<LimitChart> figures = LimitChart.allOf(
                RuleSets.QCVN_21,
                Evaluator.evaluate(RuleSets.QCVN_21, Shorthand.points(points)).points());
        assertThat(figures).hasSize(1);
        return figures.get(0);
    }
}
