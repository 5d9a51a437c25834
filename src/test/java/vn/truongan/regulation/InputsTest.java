package vn.truongan.regulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InputsTest {

    @ParameterizedTest
    @CsvSource({
        "mV/m, 0.001",
        "kV/m, 1000",
        "mA/m, 0.001",
        "µT, 0.8",
        "mT, 800",
        "mG, 0.08",
        "G, 80",
        "mW/m2, 0.001",
        "mW/cm2, 10",
        "µW/cm2, 0.01",
        "A, 1000"
    })
    void convertsToTheBaseUnit(String symbol, double one) {
        assertThat(Shorthand.unit(symbol).toBase(1)).isEqualTo(one);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "E 27 -1",
                "E 27 NaN",
                "E 27 Infinity",
                "E 27 2e6 kV/m",
                "E 27 1 A/m",
                "E 30-3 1",
                "E 0.00005 1",
                "E 300001 1",
                "E NaN 1",
                "0 min",
                "1441 min"
            })
    void refusesWhatCannotBeJudged(String point) {
        assertThatIllegalArgumentException().isThrownBy(() -> Shorthand.points(point));
    }

    @ParameterizedTest
    @CsvSource({
        "3-30, 10-30 1-10, true",
        "3-30, 1-10 11-30, false",
        "3-30, 1-90 2-4, true",
        "27, 27, true",
        "27-28, 27 28, false"
    })
    void aBandIsCoveredByAUnion(String band, String by, boolean covered) {
        assertThat(Shorthand.band(band)
                        .coveredBy(Stream.of(by.split(" ", -1))
                                .map(Shorthand::band)
                                .toList()))
                .isEqualTo(covered);
    }

    @ParameterizedTest
    @CsvSource({
        "Phòng MÁY, phòng máy, true",
        "Pho\u0300ng, Phòng, true",
        "'\u00a0Tổ \t 1 ', Tổ 1, true",
        "A – 1, A - 1, true",
        "A−1, A—1, true",
        "Hòa Thúy khỏe, Hoà Thuý khoẻ, true",
        "HỌA, hoạ, true",
        "Hòa, Hóa, false",
        "Tổ, To, false",
        "Đo, Do, false"
    })
    void namesCompareWithoutTheirSpelling(String one, String other, boolean same) {
        assertThat(Names.key(one).equals(Names.key(other))).isEqualTo(same);
    }

    @Test
    void anUncertaintyInPercentIsOfTheFieldStrength() {
        assertThat(Uncertainty.ofPercent(100).decibels()).isCloseTo(6.02, withinPercentage(0.1));
    }

    @Test
    void aSurveyOfNothingDoesNotPass() {
        assertThat(Evaluator.evaluate(RuleSets.QCVN_21, List.of()).verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    }
}
