package vn.truongan.registerfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static vn.truongan.registerfile.Plans.lines;
import static vn.truongan.registerfile.Plans.problems;
import static vn.truongan.registerfile.Plans.site;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import vn.truongan.intake.PassOverReason;
import vn.truongan.intake.PassedOver;
import vn.truongan.report.paper.Spreadsheet;
import vn.truongan.site.Register;
import vn.truongan.text.Language;
import vn.truongan.text.Message;

class RegisterReadingTest {

    private static final String FLAT = """
        DANH MỤC NGUỒN PHÁT
        STT;Tên cơ sở;Tỉnh/TP;Địa chỉ;Nguồn phát;Loại;Tần số;Công suất;Vị trí đo;Thời gian làm việc;Vĩ độ
        ;;;;;;(MHz);(kW);;(giờ/ngày);
        (1);(2);(3);(4);(5);(6);(7);(8);(9);(10);(11)
        1;Xưởng 1;Tỉnh Bình Dương;Dĩ An;Máy ép 1;Máy ép cao tần;;1.500 W;Chỗ ngồi;7,5;10,9
        ;;;;;;;;Lối đi;20 phút;
        ;nt;;;Máy ép 2;nt;40,68;2,5;Lối đi;;
        ;Tổng cộng;;;;;;4;;;
        ;;;;;;;;Người lập biểu;;
        ;;;;;;;;Trần Văn An;;
        """;

    @Test
    void aFlatSheetNamesEachThingOnce() {
        assertThat(lines(FLAT))
                .containsExactly(
                        "ADDED Xưởng 1: 79|Dĩ An",
                        "ADDED Máy ép 1: WELDER|27.12|1500 [TYPICAL_FREQUENCY]",
                        "ADDED Máy ép 2: WELDER|40.68|2500",
                        "ADDED Chỗ ngồi: Máy ép 1|450",
                        "ADDED Lối đi: Máy ép 1; Máy ép 2|20");
        assertThat(RegisterFile.read(FLAT.getBytes(StandardCharsets.UTF_16), new ImportAnswers(Map.of()))
                        .passedOver())
                .extracting(PassedOver::row, PassedOver::reason)
                .containsExactly(
                        tuple(3, PassOverReason.UNUSED_COLUMN),
                        tuple(3, PassOverReason.UNUSED_COLUMN),
                        tuple(1, PassOverReason.TITLE),
                        tuple(4, PassOverReason.COLUMN_NUMBERS),
                        tuple(8, PassOverReason.SUMMARY_ROW),
                        tuple(9, PassOverReason.SIGNATURE),
                        tuple(10, PassOverReason.SIGNATURE));
    }

    @Test
    void tablesMayComeInAnyOrder() {
        assertThat(lines("""
        Site ID,Name,Transmitters,Minutes per day,Workers
        s1,Roof,"RRU 1, RRU 2",1h30,3 people
        Site ID,Name,Frequency (GHz),Power (dBm),In service since
        S1,RRU 1,1.8,43,25/03/2020
        S1,RRU 2,3.4-3.6,100 W,
        Code,Name,Province,Address
        S1,Mast,TP.HCM,Thủ Đức
        """))
                .containsExactly(
                        "ADDED Mast: S1|79|Thủ Đức",
                        "ADDED RRU 1: 1800|19.95|2020-03-25",
                        "ADDED RRU 2: 3400-3600|100",
                        "ADDED Roof: RRU 1; RRU 2|90|3");
    }

    @Test
    void everyColumnIsKnownByItsLabelInBothLanguages() {
        for (Language language : Language.values()) {
            List<String> labels = Stream.of(RegisterColumn.values())
                    .map(column -> Message.label(column).in(language))
                    .toList();
            assertThat(RegisterHeadings.meanings(labels))
                    .extracting(meaning -> meaning.orElse(null))
                    .containsExactly(RegisterColumn.values());
        }
    }

    @Test
    void whatIsAmbiguousIsAskedOnceForEachColumn() {
        String csv = """
        Site;Province;Address;Transmitter;Frequency;Power;Point;Working time
        A;33;B;T;675;1.500;P;8
        ;;;U;702;10;Q;4
        """;

        assertThat(problems(csv))
                .containsExactly(
                        "2 Frequency import_ambiguous_frequencyUnit",
                        "2 Power import_ambiguous_powerUnit",
                        "2 Working time import_ambiguous_timeUnit");
        Map<Ambiguity, String> answers = Map.of(
                Ambiguity.FREQUENCY_UNIT,
                "kHz",
                Ambiguity.POWER_UNIT,
                "kW",
                Ambiguity.TIME_UNIT,
                "hours",
                Ambiguity.DECIMAL_MARK,
                "point");
        assertThat(lines(Plans.of(csv.getBytes(StandardCharsets.UTF_8), answers)))
                .contains("ADDED T: 0.675|1500", "ADDED P: T|480");
        assertThat(problems(csv.replace("Power", "Power (W)"))).contains("2 Power (W) import_ambiguous_decimal");
    }

    @Test
    void allProblemsComeAtOnce() {
        assertThat(problems("""
        Site,Province,Address,Transmitter,Frequency (MHz),Power (W),In service,Point,Minutes per day,Workers
        A,Atlantis,B,T,50 Hz,0,01/01/2030,P,,1.5
        C,33,,T,27,12,500,,P,60,1
        Tr?m,33,D,,900,,,P,2000,
        """))
                .containsExactlyInAnyOrder(
                        "2 Province import_unknown_province",
                        "2 Frequency (MHz) intake_frequency_mains",
                        "2 Power (W) field_positive_number",
                        "2 In service field_date_range",
                        "2 Minutes per day field_required",
                        "2 Workers field_whole_number",
                        "3 null intake_row_overflows",
                        "4 Site intake_accents_lost",
                        "4 Transmitter import_name_missing",
                        "4 Minutes per day intake_minutes_out_of_range");
        assertThat(problems("Site,Province\nA,33\nB,33")).containsExactly("1 null import_column_missing");
        assertThat(problems("a,b\n1,2")).containsExactly("null null import_no_header");
    }

    @Test
    void blanksAndAbsentColumnsLeaveValuesAloneAndADashClears() {
        Register register = site("HY1", "Trạm Hòa An", "RRU", "Viba");

        assertThat(lines("Cơ sở;Nguồn phát;Tần số (MHz);Công suất (W)\nTRẠM HOÀ AN;rru;1805;", register))
                .isEmpty();
        assertThat(lines("Mã cơ sở;Vị trí;Số phút;Số người;Công việc;Nguồn phát\nhy1;Bàn trực;180;;-;Viba", register))
                .containsExactly("CHANGED Bàn trực: RRU>Viba|60>180|Trực máy>null [MORE_MINUTES, JOB_OR_ZONE, REACH]");
        assertThat(lines("Mã cơ sở;Nguồn phát;Công suất (W);Vị trí\nHY1;Viba;;Bàn trực", register))
                .containsExactly("CHANGED Bàn trực: RRU>RRU; Viba [REACH]");
    }

    @Test
    void aCodeFindsASiteWhateverItIsCalledAndANamesakeIsNeverGuessed() {
        Register coded = site("HY1", "Trạm");
        Register plain = site(null, "Trạm Hòa An");
        String header = "Mã trạm;Tên trạm;Tỉnh;Địa chỉ\n";

        assertThat(lines(header + "HY1;Trạm mới;Hà Nội;\nHY2;Trạm Hòa An;Thái Bình;", coded, plain))
                .containsExactly("CHANGED Trạm mới: Trạm>Trạm mới|33>01 [MOVED]", "CHANGED Trạm Hòa An: HY2");
        assertThat(lines(header + ";Trạm Hóa An;33;B", plain)).containsExactly("ADDED Trạm Hóa An: 33|B [LOOKALIKE]");
        assertThat(problems(header + ";Tram Hoa An;33;B", plain)).containsExactly("2 Tên trạm import_without_accents");
        assertThat(problems(header + ";Trạm;33;B", coded, site(null, "Trạm")))
                .containsExactly("2 Tên trạm import_ambiguous_site");
        assertThat(problems(header + "A;Trạm Hòa An;33;\nB;Trạm Hòa An;33;", plain))
                .containsExactly("3 Mã trạm import_contradiction");
        assertThat(problems("Mã trạm;Tên trạm;Vị trí;Số phút\nHY1;Trạm Hòa An;P;5", coded, plain))
                .containsExactly("2 Tên trạm import_other_site");
    }

    @Test
    void twoMachinesNeverBecomeOne() {
        assertThat(problems("Trạm;Nguồn phát;Tần số (MHz);Công suất (W)\nA;RRU;900;40\n;RRU;900;40", site(null, "A")))
                .containsExactly("3 Nguồn phát import_transmitter_twice");
        assertThat(problems("Trạm;Vị trí;Nguồn phát\nA;Bàn trực;RRU", site(null, "A", "RRU", "RRU")))
                .containsExactly("2 Nguồn phát import_ambiguous_name");
    }

    @Test
    void aRowOfUnitsBelongsToTheHeaderAndARowOfDashesDoesNot() {
        Register register = site("HY", "A", "RRU");

        assertThat(lines("Trạm;Nguồn phát;Công suất (W)\n-;-;W\nA;RRU;40", register))
                .singleElement()
                .asString()
                .endsWith(">40 [EMISSION]");
        assertThat(lines("Mã trạm;Địa chỉ;Chu kỳ (tháng)\nHY;-;-", register))
                .containsExactly("CHANGED A: 6>null [DUE_DATE]");
    }

    @Test
    void onlyAReasonRetires() {
        Register register = site(null, "A", "2G");

        assertThat(lines("Trạm;Nguồn phát;Lý do ngừng\nA;2G;Tắt sóng", register))
                .containsExactly("RETIRED 2G: Tắt sóng [RETIREMENT]");
        assertThat(problems("Trạm;Nguồn phát;Lý do ngừng\nA;2G;Không", register))
                .containsExactly("2 Lý do ngừng import_not_a_reason");
    }

    @Test
    void anExportOfAwkwardNamesReadsBackUnchanged() {
        Register[] registers = {
            site(null, "=1+1", "RRU", "RRU"),
            site(null, "=1+1", "A; B", "A", "B"),
            site("001", "nt", "-", "nt"),
            site("-", "Tổng cộng", "Máy?"),
            site(null, "-", "a\u200Bb"),
            site(null, "Tên cơ sở", "Vị trí")
        };
        byte[] export = Spreadsheet.write(file -> Stream.of(registers).forEach(new RegisterSheets(file)::add));

        assertThat(Plans.of(export, Map.of(), registers))
                .hasSize(22)
                .allMatch(change -> change.outcome() == ImportOutcome.UNCHANGED);
    }

    @Test
    void theTemplateReadsOnceItIsFilledIn() throws IOException {
        assertThatThrownBy(() -> Plans.of(RegisterSheets.template(), Map.of())).hasMessageContaining("import_no_rows");
        ByteArrayOutputStream filled = new ByteArrayOutputStream();
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(RegisterSheets.template()))) {
            append(book.getSheetAt(0), "", "Khoa", "Huế", "Thuận Hóa");
            append(book.getSheetAt(1), "", "Khoa", "", "Máy", "Máy điều trị vi sóng", "", "", "250");
            append(book.getSheetAt(2), "", "Khoa", "", "Giường", "Máy", "90", "2", "", "gần");
            book.write(filled);
        }

        assertThat(lines(Plans.of(filled.toByteArray(), Map.of())))
                .containsExactly(
                        "ADDED Khoa: 46|Thuận Hóa",
                        "ADDED Máy: MICROWAVE_DIATHERMY|2450|250 [TYPICAL_FREQUENCY]",
                        "ADDED Giường: Máy|90|2|NEAR");
    }

    private static void append(Sheet sheet, String... cells) {
        var row = sheet.createRow(sheet.getLastRowNum() + 1);
        for (int i = 0; i < cells.length; i++) {
            row.createCell(i).setCellValue(cells[i]);
        }
    }
}
