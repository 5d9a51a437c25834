package vn.truongan.regulation;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.regulation.Shorthand.START;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import vn.truongan.explanation.Explanation;
import vn.truongan.text.Language;

class LogsTest {

    private static final MeasuredPoint BURST = Shorthand.points(
                    "S 900 1 t0; S 900 10 t300; S 900 0 t480; S 900 0 t800; S 1800 5")
            .get(0);

    @Test
    void keepsTheWorstWindow() {
        PointResult result =
                Evaluator.evaluate(RuleSets.QCVN_21, List.of(BURST)).points().get(0);
        Window window = Shorthand.judge("S 900 1 t0; S 900 10 t300; S 900 0 t480; S 900 0 t800")
                .checks()
                .get(0)
                .worstWindow();

        assertThat(result.verdict()).isEqualTo(Verdict.EXCEEDED);
        assertThat(window).isEqualTo(new Window(START.plusSeconds(120), START.plusSeconds(480), 360));
        assertThat(result.checks().get(0).worstWindow()).isEqualTo(window);
        assertThat(result.dailyTime().worstWindow()).isEqualTo(window);
    }

    @Test
    void warnsOfAShortLogThatPassesOnlyBesideALongerOne() {
        Stream<Reading> burst = Stream.of(electric(27.12, 140, 0), electric(27.12, 0, 60));
        Stream<Reading> quiet = IntStream.range(0, 12).mapToObj(minute -> electric(100, 0, minute * 60));
        MeasuredPoint point = new MeasuredPoint(
                "P", 480, null, null, Stream.concat(burst, quiet).toList(), List.of());

        PointResult result =
                Evaluator.evaluate(RuleSets.QCVN_21, List.of(point)).points().get(0);

        assertThat(result.verdict()).isEqualTo(Verdict.COMPLIANT);
        assertThat(Explanation.of(result).warnings())
                .singleElement()
                .satisfies(warning -> assertThat(warning.in(Language.ENGLISH)).contains("27.12 MHz"));
    }

    @Test
    void givesTheSumOverTime() {
        assertThat(ShareOverTime.of(RuleSets.QCVN_21, BURST, CheckKind.ELECTRIC))
                .containsExactly(step(0, 300, 0.6), step(300, 480, 1.5), step(480, 800, 0.5), step(800, 1100, 0.5));
        assertThat(ShareOverTime.of(RuleSets.QCVN_21, BURST, CheckKind.I_CONTACT))
                .isEmpty();
    }

    @Test
    void aLongLogAtTheLimitDoesNotDriftOverIt() {
        List<Reading> log = IntStream.range(0, 200_000)
                .mapToObj(i -> new Reading(
                        Quantity.S,
                        Band.at(900 + i % 2),
                        i % 2 == 0 ? 3 : 7,
                        Unit.MICROWATT_PER_CM2,
                        Bound.EXACT,
                        null,
                        START.plusMillis(333L * i)))
                .toList();
        MeasuredPoint point = new MeasuredPoint("P", 480, null, null, log, List.of());

        assertThat(Evaluator.evaluate(RuleSets.QCVN_21, List.of(point)).verdict())
                .isEqualTo(Verdict.COMPLIANT);
    }

    private static Reading electric(double mhz, double value, int second) {
        return new Reading(Quantity.E, Band.at(mhz), value, Unit.V_PER_M, Bound.EXACT, null, START.plusSeconds(second));
    }

    private static ShareOverTime.Step step(int from, int to, double share) {
        return new ShareOverTime.Step(START.plusSeconds(from), START.plusSeconds(to), share);
    }
}
