package vn.truongan.signal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.Bound;
import vn.truongan.regulation.Evaluator;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.regulation.Quantity;
import vn.truongan.regulation.Reading;
import vn.truongan.regulation.RuleSets;
import vn.truongan.regulation.Unit;

class TraitsTest {
    private static final double[] VALUES = {12.4, 13.1, 15.7, 2.31, 2.86, 3.02};

    @Test
    void aCopyHasTheSameDigestUnderOtherNamesFrequenciesUnitsAndOrder() {
        MeasuredPoint original = point("A", 900, Unit.MICROWATT_PER_CM2, Bound.EXACT, VALUES);
        MeasuredPoint copy = point("B", 1800, Unit.W_PER_M2, Bound.EXACT, 0.0302, 0.0286, 0.0231, 0.157, 0.131, 0.124);
        MeasuredPoint quiet = point("C", 1800, Unit.W_PER_M2, Bound.BELOW, 0.001);
        MeasuredPoint other = point("A", 900, Unit.MICROWATT_PER_CM2, Bound.EXACT, 12.5, 13.1, 15.7, 2.31, 2.86, 3.02);

        assertThat(ReadingsDigest.of(List.of(original)))
                .isPresent()
                .isEqualTo(ReadingsDigest.of(List.of(quiet, copy)))
                .isNotEqualTo(ReadingsDigest.of(List.of(other)));
    }

    @Test
    void setsThatCouldAgreeByChanceHaveNone() {
        assertThat(List.of(
                        point("Not detected", 900, Unit.W_PER_M2, Bound.BELOW, VALUES),
                        point("Few", 900, Unit.W_PER_M2, Bound.EXACT, 1.234, 2.345, 3.456, 4.567, 5.678, 0),
                        point("Alike", 900, Unit.W_PER_M2, Bound.EXACT, 1.23, 1.23, 1.23, 1.23, 1.23, 1.23, 1.23),
                        point("Round", 900, Unit.W_PER_M2, Bound.EXACT, 0.1, 0.2, 0.3, 0.5, 1, 2, 10, 20)))
                .allSatisfy(point -> assertThat(ReadingsDigest.of(List.of(point)))
                        .as(point.name())
                        .isEmpty());
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # The limit of E at 5 MHz is 122.8 V/m, and the ratio goes by its square.
            E, 5,   115,  EXACT, 480, FAR
            E, 5,   118,  EXACT, 480, JUST_UNDER
            E, 5,   118,  BELOW, 480, FAR
            E, 5,   126,  EXACT, 480, JUST_OVER
            E, 5,   130,  EXACT, 480, FAR
            # 10 µW/cm² allows the whole day, and 100 allows 120 minutes.
            S, 900, 9.6,  EXACT, 480, JUST_UNDER
            S, 900, 10,   EXACT, 600, JUST_UNDER
            S, 900, 10,   BELOW, 480, FAR
            S, 900, 10.4, EXACT, 480, JUST_OVER
            S, 900, 9.6,  EXACT, 120, FAR
            S, 900, 96,   EXACT, 120, JUST_UNDER
            S, 900, 96,   EXACT, 180, FAR
            """)
    void closenessIsToTheLimitThatDecides(
            Quantity quantity, double mhz, double value, Bound bound, int minutes, Closeness expected) {
        Unit unit = quantity == Quantity.E ? Unit.V_PER_M : Unit.MICROWATT_PER_CM2;
        Reading reading = new Reading(quantity, new Band(mhz, mhz), value, unit, bound, null, null);
        MeasuredPoint point = new MeasuredPoint("P", minutes, null, null, List.of(reading), List.of());

        assertThat(Closeness.of(Evaluator.evaluate(RuleSets.QCVN_21, List.of(point))
                        .points()
                        .get(0)))
                .isEqualTo(expected);
    }

    private static MeasuredPoint point(String name, double mhz, Unit unit, Bound bound, double... values) {
        List<Reading> readings = Arrays.stream(values)
                .mapToObj(value -> new Reading(Quantity.S, new Band(mhz, mhz), value, unit, bound, null, null))
                .toList();
        return new MeasuredPoint(name, 60, null, null, readings, List.of());
    }
}
