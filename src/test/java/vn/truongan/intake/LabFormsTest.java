package vn.truongan.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.intake.Uploads.bytes;
import static vn.truongan.intake.Uploads.lines;
import static vn.truongan.intake.Uploads.passedOver;
import static vn.truongan.intake.Uploads.problems;
import static vn.truongan.intake.Uploads.read;
import static vn.truongan.intake.Uploads.readings;
import static vn.truongan.intake.Uploads.refusal;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;

/** The habits of labs' own forms. In the tables of cases a tilde parts the lines. */
class LabFormsTest {

    private static final String HEADER = "Vị trí;Tần số (MHz);E (V/m)\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Quy chuẩn kỹ thuật quốc gia QCVN 21:2016/BYT | LIMIT_ROW
            Mức tiếp xúc cho phép (8 giờ)                | LIMIT_ROW
            Tiêu chuẩn VSLĐ 3733/2002/QĐ-BYT             | LIMIT_ROW
            Giới hạn cho phép đối với dải tần 10-400 MHz | LIMIT_ROW
            Tiêu chuẩn cho phép của Bộ Y tế              | LIMIT_ROW
            * Giới hạn cho phép                          | LIMIT_ROW
            II. Giới hạn cho phép                        | LIMIT_ROW
            3. TCCP                                      | LIMIT_ROW
            - Số mẫu đạt                                 | SUMMARY_ROW
            Mẫu đạt TCVSLĐ                               | SUMMARY_ROW
            Số mẫu vượt giới hạn                         | SUMMARY_ROW
            Tỷ lệ đạt (%)                                | SUMMARY_ROW
            Tổng số mẫu: 02                              | SUMMARY_ROW
            """)
    void limitsAndCountsAreNoPoints(String label, String reason) {
        Import imported = read(HEADER + "P;900;5\n" + label + ";;61", "frequency=900");

        assertThat(lines(imported.points())).containsExactly("P E 900 MHz 5 V/m");
        assertThat(passedOver(imported)).containsExactly("3 " + reason);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Max", "Giới hạn", "Tổng", "Giới hạn cho phép đi lại", "nt"})
    void aRegisteredNameIsAPoint(String name) {
        ReadOptions options = ReadOptions.NONE.withKnownPoints(name::equals);
        byte[] file = bytes(HEADER + "P;900;5\n" + name + ";900;3\nTCCP;;61");

        assertThat(lines(ReadingFiles.read(file, options).points()))
                .containsExactly("P E 900 MHz 5 V/m", name + " E 900 MHz 3 V/m");
    }

    @Test
    void aRegisteredNameIsNeitherASignatureNorATitle() {
        ReadOptions options = ReadOptions.NONE.withKnownPoints(name -> name.startsWith("Gi"));

        assertThat(lines(ReadingFiles.read(bytes(HEADER + "Giám đốc;;\n;900;3"), options)
                        .points()))
                .containsExactly("Giám đốc E 900 MHz 3 V/m");
        assertThat(problems(() -> ReadingFiles.read(bytes("Giới hạn;900;70\n" + HEADER + "P;900;5"), options)))
                .containsExactly("1 null row_without_header");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Vị trí;E (V/m);~;Mẫu đạt;Mẫu không đạt~P;5;~Q;;85             | P E 900 MHz 5 V/m~Q E 900 MHz 85 V/m
            Vị trí;E (V/m);~TCCP;61;~;Đạt;Vượt giới hạn~P;5;~Q;-;85       | P E 900 MHz 5 V/m~Q E 900 MHz 85 V/m
            Vị trí;E (V/m);~;Giới hạn: 61;~;Đạt;Không đạt~P;;85           | P E 900 MHz 85 V/m
            TT;Vị trí;E (V/m)~;TCCP;61~1;2;3~1;P;5                        | P E 900 MHz 5 V/m
            Vị trí;Tần số;Từ trường~Đơn vị;kHz;mA/m~P;400;5               | P H 0.4 MHz 5 mA/m
            Vị trí;Chỉ tiêu;Kết quả~P;E (kV/m);1~;Từ trường (A/m);2       | P E 900 MHz 1 kV/m~P H 900 MHz 2 A/m
            Vị trí;E (V/m) tại độ cao (cm);~;110;150~P;1;2                | P E 900 MHz 1 V/m @110 cm~P E 900 MHz 2 V/m @150 cm
            Vị trí;E (V/m);~;Độ cao (m);~;0,5;1~P;1;2                     | P E 900 MHz 1 V/m @0,5 m~P E 900 MHz 2 V/m @1 m
            Vị trí;Độ cao;E (V/m)~P;1 m;5~P;Giới hạn cho phép;61          | P E 900 MHz 5 V/m @1 m
            TT;Khu vực;Vị trí;E (V/m)~1;X;P;5~;Giới hạn cho phép;;61      | P E 900 MHz 5 V/m
            Vị trí;E (V/m)~1. P;5~2. Giới hạn;3                           | 1. P E 900 MHz 5 V/m~2. Giới hạn E 900 MHz 3 V/m
            Vị trí;Ngực (V/m)~P;1                                         | P E 900 MHz 1 V/m @ngực
            Vị trí;Vị trí cơ thể;E (V/m)~P;Ngực;1                         | P E 900 MHz 1 V/m @Ngực
            Vị trí;Tần số (kHz);;E (V/m)~;Từ;Đến;~P;300;500;1             | P E 0.3–0.5 MHz 1 V/m
            Vị trí;Tần số;E (V/m)~P;27 MHz;1~Q;nt;2~Nt;-nt-;3             | P E 27 MHz 1 V/m~Q E 27 MHz 2 V/m~Q E 27 MHz 3 V/m
            Vị trí;E (V/m)~P;~- Đầu;1~- Bụng;~- Ngực;2~Q;~- Đầu;3         | P E 900 MHz 1 V/m @Đầu~P E 900 MHz 2 V/m @Ngực~Q E 900 MHz 3 V/m @Đầu
            Vị trí;E (V/m)~P;1~Đầu;2                                      | P E 900 MHz 1 V/m~Đầu E 900 MHz 2 V/m
            Mã;Mã mẫu;Ma so;Vị trí;E (V/m)~A1;7;8;P;1                     | P E 900 MHz 1 V/m
            Vị trí;Dòng cảm ứng qua từng chân (mA)~P;5                    | P I_ONE_FOOT 900 MHz 5 mA
            TT;Vị trí;E (V/m)~1;Giới hạn cho phép đi lại;5~2;-;-          | Giới hạn cho phép đi lại E 900 MHz 5 V/m
            """)
    void formsAreRead(String file, String expected) {
        assertThat(readings(file.replace('~', '\n'), "frequency=900")).containsExactly(expected.split("~", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Vị trí;E (V/m)~P;70~Giới hạn cho phép đi lại;5          | 3 Vị trí summary_or_point
            Khu vực;Vị trí;E (V/m)~X;P;1~X;;2~Y;;3                  | 4 Vị trí point_missing
            Vị trí;E (V/m)~P;1~-;2                                  | 3 Vị trí point_missing
            Vị trí;Kết quả (V/m)~P;1~II. Từ trường (A/m);~P;2       | 3 Kết quả (V/m) cells_disagree
            Vị trí;Chỉ tiêu;Đơn vị;Kết quả~P;E (kV/m);V/m;1         | 2 Đơn vị cells_disagree
            Vị trí;E (V/m);~;Kết quả;Đạt~P;5;1                      | 3 E (V/m) Đạt column_unknown
            Vị trí;Tần số (MHz);E (V/m)~P;900,1800;1                | 2 Tần số (MHz) frequency_list
            Vị trí;Tần số (MHz);E (V/m)~P;900/1800/2100;1           | 2 Tần số (MHz) frequency_list
            """)
    void doubtfulFormsAreRefused(String file, String problem) {
        assertThat(problems(file.replace('~', '\n'), "frequency=900")).containsExactly(problem);
    }

    @Test
    void aColumnThatMayCountSamplesIsReadOnlyOnceMapped() {
        String file = "Vị trí;Tần số (MHz);E (V/m);\n;;Số mẫu đạt;Số mẫu không đạt\nP;900;;85";
        ReadOptions mapped = ReadOptions.NONE.withColumns(Map.of("E (V/m) Số mẫu không đạt", ColumnRole.E));

        assertThat(problems(file)).containsExactly("3 E (V/m) Số mẫu không đạt column_unknown");
        assertThat(lines(ReadingFiles.read(bytes(file), mapped).points())).containsExactly("P E 900 MHz 85 V/m");
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 101, 130})
    void aRefusalCountsProblemsRatherThanItsEntries(int count) {
        Refusal refusal = refusal(() -> read(HEADER + "P;900;x\n".repeat(count)));

        assertThat(refusal.reason()).isEqualTo(Message.of("refusal_invalid", count));
        assertThat(Question.count(refusal.problems())).isEqualTo(count);
    }
}
