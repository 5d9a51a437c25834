package vn.truongan.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static vn.truongan.intake.Uploads.lines;
import static vn.truongan.intake.Uploads.passedOver;
import static vn.truongan.intake.Uploads.problems;
import static vn.truongan.intake.Uploads.read;
import static vn.truongan.intake.Uploads.readings;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.regulation.Zone;

class RowsTest {

    private static final String HEADER = "STT;Vị trí đo;Tần số (MHz);E (V/m)\n";

    @Test
    void aReportAsALabWritesIt() {
        Import imported = read("""
                TRUNG TÂM Y TẾ;;;
                Vị trí đo:;Nhà máy A;Nhiệt độ:;31
                Ngày đo;25/03/2026;;
                STT;Vị trí đo;Tần số (MHz);E (V/m)
                I;Xưởng hàn;;
                1;Máy 1;27,12;40
                2;Máy 2;27,12;-

                II. Văn phòng;;;
                3;Tổng đài;900;2
                ;Trung bình;;21
                Tổng số mẫu;;;2
                ;QCVN 21:2016/BYT;;61
                Ghi chú: KPH là không phát hiện;;;
                ;;;Hà Nội, ngày 25 tháng 3 năm 2026
                ;Người đo;;Giám đốc
                ;Nguyễn Văn A;;Trần Thị B
                """);

        assertThat(lines(imported.points())).containsExactly("Máy 1 E 27.12 MHz 40 V/m", "Tổng đài E 900 MHz 2 V/m");
        assertThat(imported.passedOver())
                .extracting(PassedOver::row)
                .containsExactlyInAnyOrder(1, 2, 3, 5, 7, 8, 9, 11, 12, 13, 14, 15, 16, 17);
        assertThat(passedOver(imported))
                .contains("5 SECTION_OR_NOTE", "7 NOT_MEASURED", "11 SUMMARY_ROW", "13 LIMIT_ROW", "17 SIGNATURE");
    }

    @Test
    void aNameWrittenOnceServesTheRowsBelow() {
        Import imported = read("""
                Vị trí;Tần số (MHz);Đại lượng;Đơn vị;Độ cao (cm);Kết quả
                P;27;Điện trường;V/m;50;1
                ;;;;100;2
                ;;;;Trung bình;1,5
                ;;Từ trường;A/m;Lần 1;3
                Q;;;;;
                ;900;;W/m2;;4
                """);

        assertThat(lines(imported.points()))
                .containsExactly(
                        "P E 27 MHz 1 V/m @50 cm",
                        "P E 27 MHz 2 V/m @100 cm",
                        "P E 27 MHz 1.5 V/m",
                        "P H 27 MHz 3 A/m",
                        "Q S 900 MHz 4 W/m²");
        assertThat(imported.assumptions())
                .containsExactly(
                        new Assumption("P", AssumptionKind.NAME_FROM_ROW_ABOVE, ""),
                        new Assumption("P", AssumptionKind.FREQUENCY_FROM_ROW_ABOVE, "27 MHz"),
                        new Assumption("Q", AssumptionKind.NAME_FROM_ROW_ABOVE, ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1;P;900;5~;Max;;70                     | 3 Vị trí đo summary_or_point
            1;P;900;5~2;Tổng;900;3                 | 3 Vị trí đo summary_or_point
            1;P;900;5~;Q;;~;Trung bình;;3          | 4 Vị trí đo summary_or_point
            1;P;900;5~;Q;900;~;Trung bình;;3       | 4 Vị trí đo summary_or_point
            1;P;900;5~2;Giới hạn;900;70            | 3 Vị trí đo summary_or_point
            1;P;900;5~;Giới hạn cho phép;;61~;;900;7 | 4 Vị trí đo point_missing
            1;P;900;5~2;;900;7                     | 3 Vị trí đo point_missing
            1;P;900;5~2;Q;;7                       | 3 Tần số (MHz) frequency_missing
            1;P;900;5~2,Q,900,70                   | 3 null row_in_one_cell
            1;"P;900;70~2;Q";900;7                 | 2 Vị trí đo row_in_one_cell
            1;P;900;5~2;"Q;900;7                   | 3 null open_quote
            1;P;900;5~2;Giám đốc;900;quá thang     | 3 E (V/m) not_a_value
            1;P;900;5~;Người đo;;~;Q;900 MHz;lỗi   | 4 E (V/m) not_a_value
            1;P;900;5~2;Q;900;;70                  | 3 E column_without_heading
            1;P;50 Hz;5                            | 2 Tần số (MHz) frequency_mains
            1;P;30-Mar;5                           | 2 Tần số (MHz) frequency_is_date
            """)
    void rowsThatMayBeReadingsAreNeverDropped(String rows, String problem) {
        assertThat(problems(HEADER + rows.replace('~', '\n'))).containsExactly(problem);
    }

    @Test
    void readingsAboveTheHeaderAreRefused() {
        assertThat(problems("1;P;900;70\n" + HEADER + "2;Q;900;5")).containsExactly("1 null row_without_header");
    }

    @Test
    void aSheetMayHoldSeveralTables() {
        assertThat(readings("""
                STT;Thiết bị;Tần số (MHz);Công suất (W)
                1;Máy hàn;27;5000
                STT;Vị trí đo;Tần số (MHz);E (V/m)
                1;P;27;5
                STT;Vị trí đo;Tần số (kHz);H (A/m)
                1;P;400;2
                STT;Thiết bị;Tần số (MHz);Công suất (W)
                1;Máy sấy;13;800
                """)).containsExactly("P E 27 MHz 5 V/m", "P H 0.4 MHz 2 A/m");
    }

    @Test
    void aPointKeepsItsFirstSpellingAndOneOfEachFact() {
        String header = "point;E (V/m);minutes;zone;job\n";

        assertThat(read(
                                header + "Hoà  Bình;1;;;\nQ;2;;;\nhòa bình;-;30;gần;Thợ hàn",
                                "frequency=900",
                                "minutesPerDay=480")
                        .points())
                .extracting(MeasuredPoint::name, MeasuredPoint::minutesPerDay, MeasuredPoint::zone, MeasuredPoint::job)
                .containsExactly(tuple("Hoà Bình", 30, Zone.NEAR, "Thợ hàn"), tuple("Q", 480, null, null));
        assertThat(problems(header + "P;1;30;near;a\nP;2;40;far;b", "frequency=900"))
                .containsExactly("3 minutes minutes_differ", "3 zone zones_differ", "3 job jobs_differ");
    }

    @Test
    void doubtfulNamesAreShown() {
        assertThat(read("Khu vực;Vị trí;E (V/m)\nA;Sát máy;1\nB;Sát máy;2\nB;Sat may;3", "frequency=900")
                        .assumptions())
                .containsExactly(
                        new Assumption("Sát máy", AssumptionKind.SAME_NAME_IN_SECTIONS, "A | B"),
                        new Assumption("Sat may", AssumptionKind.NAME_WITHOUT_ACCENTS, "Sát máy"));
    }

    @Test
    void rowsAreNumberedAsASpreadsheetShowsThem() {
        assertThat(problems("sep=;\n" + HEADER + "1;\"P\ntầng 2\";900;5\n\n2;Q;900;x"))
                .containsExactly("4 E (V/m) not_a_value");
    }

    @Test
    void problemsAndRemarksAreBounded() {
        assertThat(problems(HEADER + "1;P;900;x\n".repeat(11_000)))
                .hasSize(101)
                .endsWith("null null countless_problems");
        assertThat(problems(HEADER + "1;P;900;x\n".repeat(130))).hasSize(101).endsWith("null null more_problems");
        assertThat(read(HEADER + "1;P;900;-\n".repeat(600) + "1;P;900;5").passedOver())
                .hasSize(501)
                .endsWith(new PassedOver(null, 0, "100", PassOverReason.MORE));
    }
}
