package vn.truongan.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static vn.truongan.intake.Uploads.lines;
import static vn.truongan.intake.Uploads.problems;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vn.truongan.intake.value.BadValue;
import vn.truongan.intake.value.Frequencies;
import vn.truongan.intake.value.Numbers;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.text.Language;

class FormFieldsTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            27,12 MHz         | 27.12 | 27.12
            27.12             | 27.12 | 27.12
            3 – 30 MHz        | 3     | 30
            100kHz-3GHz       | 0.1   | 3000
            từ 3 đến 65 KHZ   | 0.003 | 0.065
            1,0÷1,5 GHz       | 1000  | 1500
            2 450             | 2450  | 2450
            3e-3              | 0.003 | 0.003
            """)
    void frequencies(String text, double from, double to) {
        assertThat(Frequencies.parse(text, Language.VIETNAMESE)).isEqualTo(new Band(from, to));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            50 Hz        | QCVN 25:2016/BYT
            2 kHz        | outside
            301 GHz      | outside
            30-3         | reversed
            900/1800     | several frequencies
            100 kHz - 30 | not a frequency
            2,450        | ambiguous
            ' '          | Fill this in
            """)
    void badFrequencies(String text, String cause) {
        assertThat(catchThrowableOfType(BadValue.class, () -> Frequencies.parse(text, Language.ENGLISH))
                        .message()
                        .in(Language.ENGLISH))
                .contains(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,500   | VIETNAMESE | 1.5
            1.500   | ENGLISH    | 1.5
            1.5     | VIETNAMESE | 1.5
            0,500   | ENGLISH    | 0.5
            −2,5    | ENGLISH    | -2.5
            1.500,5 | VIETNAMESE | 1500.5
            """)
    void numbers(String text, Language language, double number) {
        assertThat(Numbers.parse(text, language)).isEqualTo(number);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.500    | VIETNAMESE | intake_ambiguous_typed_number
            1,500    | ENGLISH    | intake_ambiguous_typed_number
            1e999    | ENGLISH    | intake_value_absurd
            Infinity | ENGLISH    | intake_not_a_number
            5d       | ENGLISH    | intake_not_a_number
            """)
    void badNumbers(String text, Language language, String key) {
        assertThatThrownBy(() -> Numbers.parse(text, language))
                .isInstanceOf(BadValue.class)
                .hasMessage(key);
    }

    @Test
    void typedRowsSkipThoseLeftBlank() {
        List<MeasuredPoint> points = TypedReadings.read(
                List.of(
                        Map.of("point", " ", "quantity", "E", "unit", "V/m"),
                        Map.of(
                                "point",
                                "P",
                                "quantity",
                                "S",
                                "frequency",
                                "3-30",
                                "value",
                                "<48,6",
                                "unit",
                                "uW/cm2",
                                "time",
                                "2026-03-09T08:00",
                                "minutesPerDay",
                                "3 giờ")),
                Language.VIETNAMESE);

        assertThat(lines(points)).containsExactly("P S 3–30 MHz <48.6 µW/cm² 2026-03-09T01:00:00Z");
        assertThat(points).extracting(MeasuredPoint::minutesPerDay).containsExactly(180);
    }

    @Test
    void typedRowsReportEachFieldByItsKey() {
        assertThat(problems(() -> TypedReadings.read(
                        List.of(Map.of(), Map.of("quantity", "E", "frequency", "x", "value", "1.500", "unit", "A/m")),
                        Language.VIETNAMESE)))
                .containsExactly(
                        "2 point required",
                        "2 frequency not_a_frequency",
                        "2 unit unit_misfit",
                        "2 value ambiguous_typed_number");
        assertThat(problems(() -> TypedReadings.read(List.of(Map.of()), Language.ENGLISH)))
                .containsExactly("1 value nothing_typed");
    }
}
