package vn.truongan.report.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import vn.truongan.text.Message;

class SpreadsheetTest {

    @Test
    void aRowIsAsHighAsItsWrappedText() throws IOException {
        try (XSSFWorkbook workbook = written(sheet -> {
            sheet.row("Một dòng");
            sheet.row("Trung tâm Môi trường lao động Hoa Gạo tỉnh Hưng Yên");
            sheet.row("x".repeat(2000));
        })) {
            XSSFSheet sheet = workbook.getSheetAt(0);
            assertThat(List.of(1, 2, 3))
                    .extracting(row -> sheet.getRow(row).getHeightInPoints())
                    .containsExactly(19f, 49f, 409f);
        }
    }

    @Test
    void aListCanBeFilteredAndItsPagesAreNumbered() throws IOException {
        try (XSSFWorkbook workbook = written(sheet -> List.of("A", "B").forEach(sheet::row))) {
            XSSFSheet sheet = workbook.getSheetAt(0);
            assertThat(sheet.getCTWorksheet().getAutoFilter().getRef()).isEqualTo("A1:A3");
            assertThat(sheet.getFooter().getRight()).isEqualTo("Trang &P/&N");
        }
    }

    @Test
    void aTotalIsBoldAndCannotBeSortedIntoItsParts() throws IOException {
        try (XSSFWorkbook workbook = written(sheet -> {
            sheet.row(1);
            sheet.total(1);
        })) {
            XSSFSheet sheet = workbook.getSheetAt(0);
            assertThat(sheet.getRow(2).getCell(0).getCellStyle().getFont().getBold())
                    .isTrue();
            assertThat(sheet.getCTWorksheet().isSetAutoFilter()).isFalse();
        }
    }

    @Test
    void aLineWiderThanTheTableWrapsAboveIt() throws IOException {
        byte[] bytes = Spreadsheet.write(file -> {
            Worksheet sheet = file.sheet(Message.of("term_site"));
            sheet.introduce(Message.of("term_site"), List.of(Message.of("report_demo"), Message.of("term_site")));
            sheet.headings(Collections.nCopies(2, Worksheet.Heading.of(Message.of("term_site"), 22)));
        });

        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(bytes))) {
            assertThat(workbook.getSheetAt(0).getMergedRegions()).containsExactly(CellRangeAddress.valueOf("A2:B2"));
        }
    }

    @Test
    void aWorkbookCanBeUnzippedAsAStream() throws IOException {
        byte[] bytes = Spreadsheet.write(file -> file.sheet(Message.of("term_site")));
        List<String> parts = new ArrayList<>();

        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                parts.add(entry.getName());
            }
        }
        assertThat(parts).contains("xl/worksheets/sheet1.xml");
    }

    private static XSSFWorkbook written(Consumer<Worksheet> rows) throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(Spreadsheet.write(file -> {
            Worksheet sheet = file.sheet(Message.of("term_site"));
            sheet.headings(List.of(Worksheet.Heading.of(Message.of("term_site"), 22)));
            rows.accept(sheet);
        })));
    }
}
