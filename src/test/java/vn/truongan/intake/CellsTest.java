package vn.truongan.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.intake.Uploads.lines;
import static vn.truongan.intake.Uploads.passedOver;
import static vn.truongan.intake.Uploads.problems;
import static vn.truongan.intake.Uploads.read;
import static vn.truongan.intake.Uploads.readings;

import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vn.truongan.intake.value.Units;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.regulation.Reading;
import vn.truongan.regulation.Unit;

class CellsTest {

    private static String withValue(String value) {
        return "point;f (MHz);E (V/m)\nP;900;" + value;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            12,4            | 12.4 V/m
            12.4            | 12.4 V/m
            0,125           | 0.125 V/m
            ,5              | 0.5 V/m
            1.234,5         | 1234.5 V/m
            1,234.5         | 1234.5 V/m
            1 500           | 1500 V/m
            1.200E+01       | 12 V/m
            <0,1            | <0.1 V/m
            > 200           | >200 V/m
            ≤ 0,1 V/m       | <0.1 V/m
            500 mV/m        | 500 mV/m
            KPH             | <0.2 V/m
            n.d.            | <0.2 V/m
            <LOD            | <0.2 V/m
            Không phát hiện | <0.2 V/m
            KPH (LOD=0,05)  | <0.05 V/m
            """)
    void values(String written, String reading) {
        assertThat(readings(withValue(written), "floor=0,01 A/m; 0,2 V/m")).containsExactly("P E 900 MHz " + reading);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.500     | ambiguous_number
            1,500     | ambiguous_number
            1.2.3     | not_a_number
            -3        | value_negative
            1e300     | value_absurd
            1e999     | value_absurd
            NaN       | not_a_value
            10²       | not_a_value
            3-5       | not_a_value
            12 ± 1    | not_a_value
            ca. 12    | not_a_value
            '#DIV/0!' | formula
            12 dBm    | unit_unknown
            12 W/cm²  | unit_misprint
            12 A/m    | unit_misfit
            KPH       | floor_missing
            """)
    void badValues(String written, String cause) {
        assertThat(problems(withValue(written))).containsExactly("2 E (V/m) " + cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", "–", "—", "n/a", "Không đo"})
    void notMeasuredIsNeverZero(String written) {
        Import imported = read(withValue(written) + "\nQ;900;5");

        assertThat(lines(imported.points())).containsExactly("Q E 900 MHz 5 V/m");
        assertThat(passedOver(imported)).containsExactly("2 NOT_MEASURED");
    }

    @Test
    void theRestOfTheFileOrAParameterSettlesTheDecimalMark() {
        assertThat(readings(withValue("1.500\nQ;900;0,5"))).contains("P E 900 MHz 1500 V/m");
        assertThat(readings(withValue("1.500\nQ;27.12;5"))).contains("P E 900 MHz 1.5 V/m");
        assertThat(readings(withValue("1.500"), "decimal=comma")).contains("P E 900 MHz 1500 V/m");
        assertThat(readings(withValue("1.500"), "decimal=point")).contains("P E 900 MHz 1.5 V/m");
        assertThat(problems(withValue("1.500\nQ;27.12;0,5"))).containsExactly("2 E (V/m) ambiguous_number");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            uW/cm2    | MICROWATT_PER_CM2
            μW/cm²    | MICROWATT_PER_CM2
            µW / cm^2 | MICROWATT_PER_CM2
            ΜW/CM²    | MICROWATT_PER_CM2
            mW/cm2    | MILLIWATT_PER_CM2
            W.m-2     | W_PER_M2
            v/m       | V_PER_M
            V m-1     | V_PER_M
            uT        | MICROTESLA
            Gauss     | GAUSS
            """)
    void units(String written, Unit unit) {
        assertThat(Units.parse(written)).isEqualTo(unit);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Thời gian tiếp xúc (phút/ngày) | 90            | 90
            Thời gian tiếp xúc (giờ/ngày)  | 1,5           | 90
            THOI GIAN LAM VIEC (H)         | 8             | 480
            hours_per_day                  | 0.1666666667  | 10
            Thời gian tiếp xúc             | 480           | 480
            Thời gian tiếp xúc             | 2 giờ         | 120
            Thời gian tiếp xúc             | 1h30          | 90
            Thời gian tiếp xúc             | 20 phút/ngày  | 20
            Exposure time                  | 2:30          | 150
            minutesPerDay                  | 20,2          | 21
            Minutes                        | 8 h           | 480
            """)
    void durations(String heading, String written, int minutes) {
        assertThat(read("point;E (V/m);" + heading + "\nP;5;" + written, "frequency=900")
                        .points())
                .extracting(MeasuredPoint::minutesPerDay)
                .containsExactly(minutes);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Thời gian tiếp xúc | 8      | duration_unit_missing
            Minutes            | 0      | minutes_out_of_range
            Minutes            | 1441   | minutes_out_of_range
            Minutes            | 2:30   | not_a_duration
            Minutes            | cả ca  | not_a_duration
            Thời gian (phút)   | 6      | column_unknown
            Time               | 03/25/2026 08:00 | not_a_time
            Time               | 31/02/2026 | not_a_time
            Time               | 480    | not_a_time
            Zone               | middle | zone_unknown
            """)
    void badFacts(String heading, String written, String cause) {
        assertThat(problems("point;E (V/m);" + heading + "\nP;5;" + written, "frequency=900"))
                .containsExactly("2 " + heading + " " + cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            03/04/2026 08:30;            | 2026-04-03T01:30:00Z
            08:30:15,5;3.4.26            | 2026-04-03T01:30:15.500Z
            8h30 ngày 03-04-2026;        | 2026-04-03T01:30:00Z
            3/4/2026 2:30:00 CH;         | 2026-04-03T07:30:00Z
            2026-04-03T08:30:00Z;        | 2026-04-03T08:30:00Z
            2026-04-03 08:30:00-03:00;   | 2026-04-03T11:30:00Z
            08:30;                       | 2026-05-01T01:30:00Z
            ;03/04/2026                  |
            """)
    void times(String written, Instant time) {
        assertThat(read("E (V/m);Giờ đo;Ngày đo\n5;" + written, "point=P", "frequency=900", "measuredOn=2026-05-01")
                        .points()
                        .get(0)
                        .readings())
                .extracting(Reading::time)
                .containsExactly(time);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            C?t anten            | accents_lost
            Cá»™t anten          | accents_lost
            Ph\uFFFDng           | accents_lost
            Phßng m¸y ph¸t       | legacy_font
            Ch©n cét             | legacy_font
            Tñ ®iÖn              | legacy_font
            Phoøng maùy          | legacy_font
            Coät anten           | legacy_font
            PHOØNG MAÙY          | legacy_font
            """)
    void garbledNamesMakeNoPoint(String name, String cause) {
        assertThat(problems("point;E (V/m)\n" + name + ";5", "frequency=900")).containsExactly("2 point " + cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Tổng đài",
                "Giới hạn khu vực",
                "Cổng",
                "Cong",
                "Trung bình áp",
                "Max 2",
                "Giám đốc",
                "Hoà Bình",
                "Khoá cửa",
                "Máy hàn 17 µm, 70 ㎡",
                "Vị trí mới?",
                "Vị trí 1",
                "Điểm đo",
                "Geë Rübé",
                "Рата",
                "Người đo",
                "Quy chuẩn phòng",
                "Motorola® GM300",
                "Lò ThermoĐông",
                "1",
                "NT"
            })
    void oddNamesAreStillPoints(String name) {
        assertThat(readings("point;E (V/m)\nP;9\n" + name + ";5", "frequency=900"))
                .contains(name + " E 900 MHz 5 V/m");
    }

    @Test
    void namesAreBounded() {
        assertThat(read("point;E (V/m)\n" + "a".repeat(200) + ";5", "frequency=900")
                        .points())
                .hasSize(1);
        assertThat(problems("point;E (V/m);job;position\n" + "x;5;x;x".replace("x", "a".repeat(201)), "frequency=900"))
                .containsExactly("2 point name_too_long", "2 job name_too_long", "2 position name_too_long");
    }
}
