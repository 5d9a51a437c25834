package vn.truongan.regulation.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.RuleSets;
import vn.truongan.regulation.Shorthand;
import vn.truongan.regulation.Unit;

class EstimateTest {

    private static final double METRES_PER_FOOT = 0.3048;

    /** The first two values come from other implementations of OET Bulletin 65. */
    @ParameterizedTest
    @CsvSource({
        "6, 1, 2.2, true, 1.8288, 0.0606525",
        "40, 1, 17, false, 5, 0.6381314",
        "160, 0.25, 17, false, 5, 0.6381314"
    })
    void givesTheDensityAtADistance(
            double watts, double duty, double dbi, boolean ground, double metres, double milliwattsPerCm2) {
        Emitter emitter = new Emitter(Band.at(900), watts, duty, dbi, ground, null);

        assertThat(Unit.MILLIWATT_PER_CM2.fromBase(emitter.densityAt(metres)))
                .isCloseTo(milliwattsPerCm2, within(1e-7));
    }

    @Test
    void givesTheDistanceToTheLimit() {
        Estimate estimate = Estimate.of(
                RuleSets.byId("fcc-occupational").orElseThrow(), new Emitter(Band.at(144), 1500, 1, 24, true, null));

        assertThat(estimate.toLimit().metres() / METRES_PER_FOOT).isCloseTo(287, within(0.5));
        assertThat(estimate.toSteps()).isEmpty();
    }

    @Test
    void givesTheDistanceToEachDailyStep() {
        Estimate estimate = Estimate.of(RuleSets.QCVN_21, new Emitter(Band.at(900), 400 * Math.PI, 1, 0, false, 1.0));

        assertThat(estimate.toSteps()).map(Estimate.StepDistance::minutes).containsExactly(480, 120, 20);
        assertThat(estimate.toSteps())
                .map(step -> Math.round(step.distance().metres() * 100))
                .containsExactly(3162L, 1000L, 316L);
        assertThat(estimate.toSteps()).map(step -> step.distance().inFarField()).containsExactly(true, true, false);
    }

    @Test
    void usesTheStricterFieldWhereDensityHasNoLimit() {
        Estimate estimate = Estimate.of(RuleSets.QCVN_21, new Emitter(Band.at(1), 1000, 1, 0, false, null));

        assertThat(estimate.toLimit().density()).isCloseTo(377 * 1.6 * 1.6, withinPercentage(1e-9));
        assertThat(estimate.toLimit().inFarField()).isFalse();
        assertThat(estimate.toSteps()).isEmpty();
    }

    @Test
    void hasNoDistanceWithoutALimit() {
        Emitter emitter = new Emitter(Band.at(0.1), 1000, 1, 0, false, null);

        assertThat(Estimate.of(RuleSets.byId("fcc-public").orElseThrow(), emitter)
                        .toLimit())
                .isNull();
    }

    @ParameterizedTest
    @CsvSource({"3-30, 2, , 99.93", "900-1800, 17, 2, 48.03", "10000, 40, , 121.5"})
    void theFarFieldBeginsAtAWavelengthOrTheRayleighDistance(String band, double dbi, Double size, double metres) {
        assertThat(new Emitter(Shorthand.band(band), 1, 1, dbi, false, size).farFieldFrom())
                .isCloseTo(metres, withinPercentage(0.1));
    }

    @ParameterizedTest
    @CsvSource({"0, 1, 0, 1", "NaN, 1, 0, 1", "1, 1.1, 0, 1", "1, 0, 0, 1", "1, 1, 999, 1", "1, 1, 0, -1"})
    void refusesWhatNoTransmitterHas(double watts, double duty, double dbi, double size) {
        assertThatIllegalArgumentException().isThrownBy(() -> new Emitter(Band.at(900), watts, duty, dbi, false, size));
    }
}
