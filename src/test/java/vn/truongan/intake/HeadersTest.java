package vn.truongan.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.intake.Uploads.bytes;
import static vn.truongan.intake.Uploads.lines;
import static vn.truongan.intake.Uploads.options;
import static vn.truongan.intake.Uploads.problems;
import static vn.truongan.intake.Uploads.read;
import static vn.truongan.intake.Uploads.readings;
import static vn.truongan.intake.Uploads.sample;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import vn.truongan.intake.value.Terms;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.regulation.Quantity;
import vn.truongan.regulation.Zone;
import vn.truongan.text.Language;
import vn.truongan.text.Message;

class HeadersTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CUONG DO DIEN TRUONG (V/M)                | E 900 MHz 5 V/m
            Electric field strength [V/m]             | E 900 MHz 5 V/m
            e_v_m                                     | E 900 MHz 5 V/m
            V/m                                       | E 900 MHz 5 V/m
            Cường độ điện trường E (kV/m)             | E 900 MHz 5 kV/m
            Kết quả đo điện trường tần số cao (V/m)   | E 900 MHz 5 V/m
            Cường độ từ trường (A/m)                  | H 900 MHz 5 A/m
            B (µT)                                    | H 900 MHz 5 µT
            P (uW/cm2)                                | S 900 MHz 5 µW/cm²
            Mật độ công suất (W/m²)                   | S 900 MHz 5 W/m²
            E ở độ cao 1,5 m (V/m)                    | E 900 MHz 5 V/m @1,5 m
            E 27,12 MHz (V/m)                         | E 27.12 MHz 5 V/m
            E (V/m) lần 2                             | E 900 MHz 5 V/m
            E đỉnh (V/m)                              | E_PEAK 900 MHz 5 V/m
            Dòng điện tiếp xúc (mA)                   | I_CONTACT 900 MHz 5 mA
            Dòng điện cảm ứng qua cả hai chân (mA)    | I_BOTH_FEET 900 MHz 5 mA
            Induced current, one foot (A)             | I_ONE_FOOT 900 MHz 5 A
            SAR toàn thân (W/kg)                      | SAR_WHOLE_BODY 900 MHz 5 W/kg
            """)
    void headingsOfValues(String heading, String reading) {
        assertThat(readings("Vị trí đo;" + heading + "\nP;5", "frequency=900")).containsExactly("P " + reading);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            E                | 2 | unit_missing
            Kết quả (mA)     | 2 | quantity_missing
            S (W/cm²)        | 1 | unit_misprint
            E (A/m)          | 1 | unit_misfit
            E 50 Hz (kV/m)   | 1 | frequency_mains
            E (dBµV/m)       | 2 | column_unknown
            E trục X (V/m)   | 2 | column_unknown
            Số liệu          | 2 | column_unknown
            """)
    void headingsThatLeaveDoubt(String heading, int row, String cause) {
        assertThat(problems("Vị trí đo;" + heading + "\nP;5", "frequency=900"))
                .containsExactly(row + " " + heading + " " + cause);
    }

    @ParameterizedTest
    @EnumSource
    void everyQuantityIsKnownByItsNameAndItsLabels(Quantity quantity) {
        assertThat(Terms.quantity(quantity.name())).isEqualTo(quantity);
        for (Language language : Language.values()) {
            assertThat(Headings.role(Message.label(ColumnRole.of(quantity)).in(language)))
                    .contains(ColumnRole.of(quantity));
        }
    }

    @Test
    void mergedHeadingsOverHeightsAndLimits() {
        assertThat(readings("""
                STT;Vị trí đo;Tần số;Cường độ điện trường (V/m);;;H (A/m);Giới hạn cho phép;
                ;;(kHz);0,5 m;1 m;1,5 m;;E (V/m);H (A/m)
                (1);(2);(3);(4);(5);(6);(7);(8);(9)
                1;P;400;10;-;30;0,5;614;4
                """))
                .containsExactly("P E 0.4 MHz 10 V/m @0,5 m", "P E 0.4 MHz 30 V/m @1,5 m", "P H 0.4 MHz 0.5 A/m");
    }

    @Test
    void groupsAboveTheHeadings() {
        assertThat(readings("""
                ;;E (V/m);;H (A/m);
                Vị trí;Tần số (MHz);0,5 m;1 m;0,5 m;1 m
                P;27;1;2;3;4
                """))
                .containsExactly(
                        "P E 27 MHz 1 V/m @0,5 m",
                        "P E 27 MHz 2 V/m @1 m",
                        "P H 27 MHz 3 A/m @0,5 m",
                        "P H 27 MHz 4 A/m @1 m");
    }

    @Test
    void verdictsBesideTheValuesAreNoReadings() {
        assertThat(readings("Tên;E (V/m);Kết quả\nP;70;Không đạt", "frequency=900"))
                .containsExactly("P E 900 MHz 70 V/m");
    }

    @Test
    void aRowOfUnits() {
        assertThat(readings("Point,Frequency,E,S\n,GHz,V/m,mW/cm2\nP,2.45,1,2"))
                .containsExactly("P E 2450 MHz 1 V/m", "P S 2450 MHz 2 mW/cm²");
    }

    @Test
    void bareNumbersAreHeightsOnlyIfTheyCannotBeRepeats() {
        assertThat(readings("Vị trí;E (V/m);;\n;0,5;1;1,5\nP;7;8;9", "frequency=900"))
                .containsExactly("P E 900 MHz 7 V/m @0,5 m", "P E 900 MHz 8 V/m @1 m", "P E 900 MHz 9 V/m @1,5 m");
        assertThat(problems("Vị trí;E (V/m);\n;1;2\nP;7;8", "frequency=900"))
                .containsExactly("3 E (V/m) 1 column_unknown", "3 E (V/m) 2 column_unknown");
    }

    @Test
    void eachValueMayHaveItsOwnUnitColumn() {
        assertThat(readings("Point;E;Unit;H;Unit\nP;1;kV/m;2;mA/m", "frequency=900"))
                .containsExactly("P E 900 MHz 1 kV/m", "P H 900 MHz 2 mA/m");
    }

    @Test
    void theNamesOfTheApiAreHeadingsToo() {
        MeasuredPoint point = read("""
                point,quantity,frequencyMHz,frequencyToMHz,value,unit,bound,position,time,minutesPerDay,zone,job
                P,S,3,30,48.6,µW/cm2,ABOVE,1.5,2026-03-09T08:00:00+07:00,180,FAR,riggers
                """).points().get(0);

        assertThat(lines(List.of(point))).containsExactly("P S 3–30 MHz >48.6 µW/cm² @1.5 2026-03-09T01:00:00Z");
        assertThat(List.of(point.minutesPerDay(), point.zone(), point.job())).containsExactly(180, Zone.FAR, "riggers");
    }

    @Test
    void columnsThatSurelyHoldNoReadingsAreListed() {
        Import imported = read("Point;E (V/m);Nhiệt độ (°C);Thời gian đo (phút);Mood\nP;5;31;6;good", "frequency=900");

        assertThat(imported.points()).extracting(MeasuredPoint::minutesPerDay).containsOnlyNulls();
        assertThat(imported.passedOver())
                .extracting(PassedOver::text)
                .containsExactly("Nhiệt độ (°C)", "Thời gian đo (phút)", "Mood");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Point,E (V/m)~P,12,4                          | 2 C column_without_heading
            Point,E (V/m),minutes~P,12,4,                 | 2 E (V/m) number_split
            Point;Kết quả~P;Không đạt                     | 2 Kết quả not_a_value
            Point;E (V/m)~P;1~Kỹ thuật viên;OVER          | 3 E (V/m) not_a_value
            Point;E (V/m);Ex~P;1;70~Q;1;80                | 2 Ex column_unknown
            Point;E (V/m);Điểm đo~P;1;Q                   | 1 Điểm đo column_twice
            Point;Frequency;E (V/m)~P;2,45;1              | 2 Frequency frequency_unit_missing
            Point;Unit;E (V/m)~P;kV/m;1                   | 2 Unit cells_disagree
            Point;E (V/m);Exposure per week (h)~P;1;40    | 2 Exposure per week (h) column_unknown
            Point;E (V/m);Thời gian ở đó~P;1;3 giờ        | 2 Thời gian ở đó column_unknown
            Point;E (V/m);Máy phát~P;1;27 MHz             | 2 Máy phát column_unknown
            Point;E (V/m);Ghi chú E max (V/m)~P;1;70      | 2 Ghi chú E max (V/m) column_unknown
            Point;E (V/m);E sát giới hạn rào (V/m)~P;1;70 | 2 E sát giới hạn rào (V/m) column_unknown
            Point;Tần số (MHz);E (V/m)                    | null null no_readings
            A;B~P;1                                       | null null no_header
            VÞ trÝ ®o;§iÖn tr­êng~P;1                      | 1 null legacy_font
            """)
    void columnsThatLeaveDoubt(String file, String problem) {
        assertThat(problems(file.replace('~', '\n'), "frequency=900")).containsExactly(problem);
    }

    @Test
    void aLabMapsItsOwnHeadings() {
        byte[] file = bytes("Báo cáo\nChỗ;Máy 1 (V/m);Lâu;Rác\nP;5;8;1\nQ;6;20;1");
        ReadOptions mapped = options("frequency=900", "ignore=rác")
                .withColumns(Map.of(
                        "CHỖ", ColumnRole.POINT, "Máy 1 (V/m)", ColumnRole.E, "Lâu", ColumnRole.MINUTES_PER_DAY));

        assertThat(ReadingFiles.columns(file))
                .hasSize(4)
                .startsWith(new FoundColumn(null, "Chỗ", List.of("P", "Q"), null));
        assertThat(lines(ReadingFiles.read(file, mapped).points()))
                .containsExactly("P E 900 MHz 5 V/m", "Q E 900 MHz 6 V/m");
        assertThat(ReadingFiles.read(file, mapped).points())
                .extracting(MeasuredPoint::minutesPerDay)
                .containsExactly(8, 20);
    }

    @Test
    void columnsAreListedWithTheirRoles() {
        assertThat(ReadingFiles.columns(sample("thai-binh-wide.csv")))
                .extracting(FoundColumn::role)
                .containsExactly(
                        ColumnRole.SERIAL_NUMBER,
                        ColumnRole.POINT,
                        ColumnRole.FREQUENCY,
                        ColumnRole.E,
                        ColumnRole.S,
                        ColumnRole.MINUTES_PER_DAY);
    }
}
