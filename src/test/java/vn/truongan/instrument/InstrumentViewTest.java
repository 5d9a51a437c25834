package vn.truongan.instrument;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static vn.truongan.regulation.Quantity.E;
import static vn.truongan.regulation.Quantity.H;
import static vn.truongan.regulation.Quantity.S;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vn.truongan.intake.Floor;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.Bound;
import vn.truongan.regulation.Evaluator;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.regulation.Quantity;
import vn.truongan.regulation.Reading;
import vn.truongan.regulation.RuleSets;
import vn.truongan.regulation.Uncertainty;
import vn.truongan.regulation.Unit;
import vn.truongan.regulation.Verdict;
import vn.truongan.text.Language;
import vn.truongan.text.Message;

class InstrumentViewTest {

    private static final LocalDate DAY = LocalDate.of(2026, 3, 9);
    private static final Band ISM = Band.at(27.12);

    private static final Probe ELECTRIC = probe(new Band(0.1, 3000), volts(0.2), volts(50), 1.5, E, S);
    private static final Probe STRONG = probe(new Band(10, 6000), volts(2), volts(1000), 3.0, E);
    private static final Probe MAGNETIC = probe(new Band(0.3, 30), null, null, null, H);

    @ParameterizedTest
    @CsvSource({"-401,", "-400, old", "-40, old", "-39,", "-30, new", "-10, newer", "300, newer", "335, new", "336,"})
    void theLatestCertificateThatCoversADayCounts(int day, String number) {
        InstrumentView meter =
                certified(certificate("old", -400, -40), certificate("newer", -10, 300), certificate("new", -30, 335));

        assertThat(meter.calibrationOn(DAY.plusDays(day)).map(Calibration::number))
                .isEqualTo(Optional.ofNullable(number));
        assertThat(meter.obstacles(DAY.plusDays(day), List.of())).hasSize(number == null ? 1 : 0);
    }

    @ParameterizedTest
    @CsvSource({"60, CURRENT", "59, DUE_SOON", "0, DUE_SOON", "-1, OVERDUE"})
    void calibrationLapsesSoonInItsLastSixtyDays(int lastDay, InstrumentStatus status) {
        assertThat(certified(certificate("1", -300, lastDay)).statusOn(DAY)).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({
        "E, 0.1, 3000, 0",
        "E, 6000, 6000, 0",
        "E, 0.1, 6000, 1", // Two probes do not make one broadband reading.
        "E, 0.09, 1, 1",
        "S, 5000, 5000, 1",
        "H, 3, 30, 0",
        "H, 3, 31, 1",
        "E_PEAK, 900, 900, 1"
    })
    void oneProbeMustCoverAReadingsQuantityAndWholeBand(Quantity quantity, double from, double to, int obstacles) {
        assertThat(meter(ELECTRIC, STRONG, MAGNETIC).obstacles(DAY, at(reading(quantity, new Band(from, to), 1))))
                .hasSize(obstacles);
    }

    @Test
    void eachUncoveredChannelIsNamedOnceAndTheListIsBounded() {
        Reading[] readings = IntStream.range(0, 1000)
                .mapToObj(i -> reading(H, Band.at(100 + i % 25), 1))
                .toArray(Reading[]::new);

        List<Message> obstacles = meter(MAGNETIC).obstacles(DAY, at(readings));

        assertThat(obstacles).hasSize(11).doesNotHaveDuplicates();
        assertThat(obstacles.get(0).in(Language.ENGLISH)).contains("100 MHz", "Desk");
        assertThat(obstacles.get(10).in(Language.ENGLISH)).contains("15 more");
    }

    /** The limit is 61 V/m, and the lower of the two tops 50. */
    @ParameterizedTest
    @CsvSource({
        "49.9, EXACT, EXACT, COMPLIANT",
        "50, EXACT, ABOVE, INCONCLUSIVE",
        "55, EXACT, ABOVE, INCONCLUSIVE",
        "70, EXACT, ABOVE, EXCEEDED",
        "55, BELOW, BELOW, COMPLIANT",
        "10, ABOVE, ABOVE, INCONCLUSIVE"
    })
    void aValueAtATopNeitherPassesNorHidesAnExceedance(double value, Bound shown, Bound counted, Verdict verdict) {
        Reading reading = new Reading(E, ISM, value, Unit.V_PER_M, shown, null, null);

        List<MeasuredPoint> held = meter(STRONG, ELECTRIC).withinRange(at(reading));

        assertThat(held.get(0).readings())
                .extracting(Reading::value, Reading::bound)
                .containsExactly(tuple(value, counted));
        assertThat(Evaluator.evaluate(RuleSets.QCVN_21, held).verdict()).isEqualTo(verdict);
    }

    /** 50 V/m is 663.1 µW/cm² in a plane wave. */
    @ParameterizedTest
    @CsvSource({
        "E, 900, 0.05, KILOVOLT_PER_M, ABOVE",
        "E, 900, 49000, MILLIVOLT_PER_M, EXACT",
        "E, 5000, 900, V_PER_M, EXACT",
        "S, 900, 663, MICROWATT_PER_CM2, EXACT",
        "S, 900, 664, MICROWATT_PER_CM2, ABOVE",
        "H, 1, 5000, A_PER_M, EXACT",
        "H, 900, 5000, A_PER_M, EXACT"
    })
    void aTopHoldsInAnyUnitButOnlyWhereItsProbeDoes(
            Quantity quantity, double mhz, double value, Unit unit, Bound counted) {
        List<MeasuredPoint> points = at(new Reading(quantity, Band.at(mhz), value, unit, Bound.EXACT, "1 m", null));

        assertThat(meter(ELECTRIC, STRONG, MAGNETIC).withinRange(points).get(0).readings())
                .containsExactly(new Reading(quantity, Band.at(mhz), value, unit, counted, "1 m", null));
    }

    @Test
    void aTopGivenAsPowerDensityHoldsForTheFieldToo() {
        InstrumentView meter = meter(probe(ISM, null, new Amount(1, Unit.MILLIWATT_PER_CM2), null, E, S));

        assertThat(meter.withinRange(at(reading(E, ISM, 61), reading(E, ISM, 62)))
                        .get(0)
                        .readings())
                .extracting(Reading::bound)
                .containsExactly(Bound.EXACT, Bound.ABOVE);
    }

    @Test
    void untouchedPointsAreReused() {
        List<MeasuredPoint> points = at(reading(E, ISM, 5));

        assertThat(meter(ELECTRIC).withinRange(points).get(0)).isSameAs(points.get(0));
        assertThat(meter(ELECTRIC).overRange(points)).isEmpty();
    }

    @Test
    void thePreviewSaysTheSameBeforeAndAfterAndPointsToAWiderProbe() {
        List<MeasuredPoint> points = at(reading(E, ISM, 55), reading(E, ISM, 56));
        InstrumentView meter = meter(ELECTRIC);

        assertThat(meter.overRange(points))
                .isEqualTo(meter.overRange(meter.withinRange(points)))
                .hasSize(1);
        assertThat(meter.overRange(points).get(0).in(Language.ENGLISH))
                .contains("Desk", "50 V/m", "55 V/m")
                .doesNotContain("wider");
        assertThat(meter(ELECTRIC, STRONG).overRange(points).get(0).in(Language.ENGLISH))
                .contains("wider range");
    }

    @Test
    void floorsAreGivenOnlyForUnitsThatEveryProbeStatesOneIn() {
        Floor density = new Floor(0.000107, Unit.W_PER_M2, ELECTRIC.band());

        assertThat(meter(ELECTRIC, MAGNETIC).floors())
                .containsExactly(new Floor(0.2, Unit.V_PER_M, ELECTRIC.band()), density);
        assertThat(meter(ELECTRIC, probe(ISM, null, null, null, E)).floors()).containsExactly(density);
    }

    @ParameterizedTest
    @CsvSource({"E, 1, 1.5", "E, 27.12, 3", "S, 27.12, 1.5", "H, 27.12, 0"})
    void theUncertaintyIsTheLargestOfTheProbesThatCoverAReading(Quantity quantity, double mhz, double decibels) {
        assertThat(meter(ELECTRIC, STRONG, MAGNETIC).uncertainty(at(reading(quantity, Band.at(mhz), 1))))
                .isEqualTo(new Uncertainty(decibels));
    }

    private static InstrumentView meter(Probe... probes) {
        return new InstrumentView(
                UUID.randomUUID(), "Meter", "1", List.of(probes), List.of(certificate("1", -1, 1)), false, 0);
    }

    private static InstrumentView certified(Calibration... certificates) {
        return new InstrumentView(UUID.randomUUID(), "Meter", "1", List.of(), List.of(certificates), false, 0);
    }

    private static Calibration certificate(String number, int fromDay, int untilDay) {
        return new Calibration(
                UUID.randomUUID(), number, "Issuer", DAY.plusDays(fromDay), DAY.plusDays(untilDay), null);
    }

    private static Probe probe(Band band, Amount floor, Amount top, Double decibels, Quantity... quantities) {
        return new Probe(UUID.randomUUID(), "Probe", List.of(quantities), band, floor, top, decibels);
    }

    private static Amount volts(double value) {
        return new Amount(value, Unit.V_PER_M);
    }

    private static Reading reading(Quantity quantity, Band band, double value) {
        return new Reading(quantity, band, value, quantity.baseUnit(), Bound.EXACT, null, null);
    }

    private static List<MeasuredPoint> at(Reading... readings) {
        return List.of(new MeasuredPoint("Desk", 10, null, null, List.of(readings), List.of()));
    }
}
