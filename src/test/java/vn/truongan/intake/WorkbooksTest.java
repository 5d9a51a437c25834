package vn.truongan.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.intake.Uploads.lines;
import static vn.truongan.intake.Uploads.problems;
import static vn.truongan.intake.Uploads.refusal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.text.Language;
import vn.truongan.text.Message;

class WorkbooksTest {

    enum Format {
        XLSX,
        XLSX_WITH_INLINE_TEXT,
        XLS;

        byte[] write(Consumer<Workbook> author) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (Workbook workbook =
                    this == XLS ? new HSSFWorkbook() : this == XLSX ? new XSSFWorkbook() : new SXSSFWorkbook()) {
                author.accept(workbook);
                workbook.write(bytes);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return bytes.toByteArray();
        }
    }

    private record Styled(double value, String format) {}

    @ParameterizedTest
    @EnumSource
    void readsSheetsMergedCellsFormulasAndFormats(Format format) {
        Import imported = ReadingFiles.read(format.write(WorkbooksTest::survey), ReadOptions.NONE);

        assertThat(lines(imported.points()))
                .containsExactly(
                        "Cột anten E 27.125 MHz 1.234 V/m @0,5 m",
                        "Cột anten E 27.125 MHz 2.468 V/m @1 m",
                        "Phòng máy E 27.125 MHz 61.04 V/m @0,5 m",
                        "Phòng máy E 27.125 MHz >200 V/m @1 m",
                        "Phòng máy H 900 MHz 5 mA/m 2026-03-25T01:30:00Z");
        assertThat(imported.points()).extracting(MeasuredPoint::minutesPerDay).containsExactly(90, 90);
        assertThat(imported.passedOver())
                .containsExactly(new PassedOver("Bìa", 1, "Báo cáo | 2026", PassOverReason.TITLE));
    }

    @ParameterizedTest
    @EnumSource
    void namesTheSheetOfEachProblem(Format format) {
        byte[] file = format.write(workbook -> {
            Sheet sheet = workbook.createSheet("Đo");
            row(sheet, 0, "Vị trí", "Tần số (MHz)", "E (V/m)");
            row(sheet, 1, "P", new Styled(46111, "d-mmm"), 1);
            row(sheet, 2, "Q", 900, "=1/0");
            row(sheet, 3, "R", 900, new Styled(0.5, "0%"));
            workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();

            row(workbook.createSheet("Trang 2"), 0, "T", 900, 70);
        });

        assertThat(refusal(() -> ReadingFiles.read(file, ReadOptions.NONE)).problems())
                .extracting(problem ->
                        problem.row() + " " + problem.message().values().get(0) + " "
                                + ((Message) problem.message().values().get(1)).key())
                .containsExactly(
                        "2 Đo intake_frequency_is_date",
                        "3 Đo intake_formula",
                        "4 Đo intake_not_a_value",
                        "1 Trang 2 intake_row_without_header");
    }

    @ParameterizedTest
    @EnumSource(names = {"XLSX", "XLS"})
    void aFormulaNeverCalculatedIsNotZero(Format format) {
        byte[] file = format.write(workbook -> {
            Sheet sheet = workbook.createSheet("A");
            row(sheet, 0, "Point", "E 900 MHz (V/m)");
            row(sheet, 1, "P", "=35*2");
        });

        assertThat(refusal(() -> ReadingFiles.read(file, ReadOptions.NONE)).problems())
                .singleElement()
                .satisfies(problem ->
                        assertThat(problem.message().in(Language.ENGLISH)).contains("never calculated"));
    }

    @Test
    void aPasswordHasItsOwnCause() {
        Biff8EncryptionKey.setCurrentUserPassword("secret");
        byte[] file = Format.XLS.write(WorkbooksTest::survey);
        Biff8EncryptionKey.setCurrentUserPassword(null);

        assertThat(problems(() -> ReadingFiles.read(file, ReadOptions.NONE)))
                .containsExactly("null null file_encrypted");
    }

    @ParameterizedTest
    @EnumSource
    void aWorkbookCutShortIsRefused(Format format) {
        byte[] file = format.write(WorkbooksTest::survey);

        assertThat(problems(() -> ReadingFiles.read(Arrays.copyOf(file, file.length / 2), ReadOptions.NONE)))
                .containsExactly("null null file_damaged");
    }

    private static void survey(Workbook workbook) {
        row(workbook.createSheet("Bìa"), 0, "Báo cáo", 2026);
        Sheet wide = workbook.createSheet("Điện trường");
        row(wide, 0, "Vị trí đo", "Tần số (MHz)", "E (V/m)", "", "Thời gian tiếp xúc");
        row(wide, 1, "", "", "0,5 m", "1 m");
        row(wide, 2, "Cột anten", 27.125, 1.234, "=C3*2", new Styled(1.5 / 24, "h:mm"));
        row(wide, 3, "=\"Phòng \"&\"máy\"", "", new Styled(61.04, "0"), new Styled(200, "\">\"0"));
        Stream.of("A1:A2", "B1:B2", "C1:D1", "E1:E2", "B3:B4", "E3:E4")
                .map(CellRangeAddress::valueOf)
                .forEach(wide::addMergedRegion);
        Sheet log = workbook.createSheet("Log");
        row(log, 0, "Point", "Frequency", "H", "Time");
        row(log, 1, "Phòng máy", new Styled(900, "0 \"MHz\""), "5 mA/m", new Styled(46106 + 8.5 / 24, "m/d/yy h:mm"));
        workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
    }

    private static void row(Sheet sheet, int index, Object... values) {
        for (int column = 0; column < values.length; column++) {
            var cell = CellUtil.getCell(CellUtil.getRow(index, sheet), column);
            if (values[column] instanceof Styled styled) {
                CellStyle style = sheet.getWorkbook().createCellStyle();
                style.setDataFormat(sheet.getWorkbook().createDataFormat().getFormat(styled.format()));
                cell.setCellStyle(style);
                cell.setCellValue(styled.value());
            } else if (values[column] instanceof Number number) {
                cell.setCellValue(number.doubleValue());
            } else if (values[column].toString().startsWith("=")) {
                cell.setCellFormula(values[column].toString().substring(1));
            } else {
                cell.setCellValue(values[column].toString());
            }
        }
    }
}
