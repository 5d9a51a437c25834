package vn.truongan.result;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.result.LimitChartTest.path;
import static vn.truongan.result.LimitChartTest.tick;
import static vn.truongan.text.Language.ENGLISH;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vn.truongan.chart.Stroke;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.Bound;
import vn.truongan.regulation.Evaluator;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.regulation.PointResult;
import vn.truongan.regulation.Quantity;
import vn.truongan.regulation.Reading;
import vn.truongan.regulation.RuleSets;
import vn.truongan.regulation.Shorthand;
import vn.truongan.regulation.Unit;
import vn.truongan.text.Message;

class LogChartTest {

    @Test
    void marksTheWorstWindowAtItsMean() {
        LogChart log =
                charts("E 100 0 t0; E 100 61 t360; E 100 0 t720; E 100 0 t1080").get(0);
        String limit = tick(log.chart().up(), "100%");

        assertThat(path(log.chart(), Stroke.WINDOW)).isEqualTo("M25 100V0H50V100");
        assertThat(path(log.chart(), Stroke.WINDOW_MEAN)).isEqualTo("M25 " + limit + "L50 " + limit);
        assertThat(log.notes().get(0).in(ENGLISH)).contains("09/03/2026 08:06:00 – 08:12:00", "100%");
        assertThat(log.rows()).map(row -> row.mean().in(ENGLISH)).containsExactly("0%", "100%", "0%", "0%");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            E 100 60 t0                            | chart_worst_window
            E 100 0 t0; E 100 0 t60                | chart_worst_window chart_limit_above
            E 100 40 t0; E 100 40 t60; E 100 50    | chart_spot_decides
            E 100 >40 t0; E 100 40 t60             | chart_worst_window chart_bounds_as_written
            S 900 5 t0; S 900 5 t60                | chart_worst_window
            """)
    void saysWhatThePictureDoesNot(String point, String keys) {
        assertThat(charts(point))
                .singleElement()
                .satisfies(log -> assertThat(log.notes()).map(Message::key).containsExactly(keys.split(" ")));
    }

    @Test
    void spotReadingsAndPeaksHaveNoLog() {
        assertThat(charts("E 100 5 @1m t0; E_PEAK 100 5 t0; E_PEAK 100 9 t5")).isEmpty();
    }

    @Test
    void aLongLogKeepsItsPeakAndItsPauseInABoundedPicture() {
        List<Reading> readings = IntStream.range(0, 100_000)
                .mapToObj(i -> new Reading(
                        Quantity.E,
                        Band.at(900),
                        i == 777 ? 122 : 1,
                        Unit.V_PER_M,
                        Bound.EXACT,
                        null,
                        Shorthand.START.plusSeconds(i < 50_001 ? i : i + 100_000)))
                .toList();
        LogChart log = charts(new MeasuredPoint("P", null, null, null, readings, List.of()))
                .get(0);
        String columns = path(log.chart(), Stroke.HIGHEST);

        assertThat(columns.split("M", -1)).hasSizeLessThanOrEqualTo(2 * LogChart.PARTS_DRAWN + 1);
        assertThat(columns).contains("V" + tick(log.chart().up(), "400%") + "H").contains("H25V100M75 ");
        assertThat(log.rows()).hasSizeLessThan(10);
        assertThat(log.rows().get(0).highest().in(ENGLISH)).isEqualTo("400%");
    }

    private static List<LogChart> charts(String point) {
        return charts(Shorthand.points(point).get(0));
    }

    private static List<LogChart> charts(MeasuredPoint point) {
        PointResult result =
                Evaluator.evaluate(RuleSets.QCVN_21, List.of(point)).points().get(0);
        return LogChart.allOf(RuleSets.QCVN_21, point, result);
    }
}
