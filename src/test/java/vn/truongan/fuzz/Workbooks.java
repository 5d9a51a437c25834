package vn.truongan.fuzz;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;

/** Workbooks to fuzz. */
final class Workbooks {

    private static final Path PARTS = Path.of("src/test/resources/fuzz/workbook");
    private static final List<String> PART_NAMES = List.of(
            "[Content_Types].xml",
            "_rels/.rels",
            "xl/workbook.xml",
            "xl/_rels/workbook.xml.rels",
            "xl/sharedStrings.xml",
            "xl/styles.xml");

    private Workbooks() {}

    static byte[] around(byte[] sheet) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(file, StandardCharsets.UTF_8)) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (String name : PART_NAMES) {
                zip.putNextEntry(new ZipEntry(name));
                Files.copy(PARTS.resolve(name), zip);
            }
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            zip.write(sheet);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }

    /** An .xls file has no checksums, so its bytes can be changed as they are. */
    static byte[] oldFormat() throws IOException {
        try (HSSFWorkbook workbook = new HSSFWorkbook()) {
            Sheet sheet = workbook.createSheet("Đo");
            Row header = sheet.createRow(0);
            List<String> headings = List.of("Vị trí đo", "Tần số (MHz)", "E (V/m)");
            headings.forEach(
                    heading -> header.createCell(headings.indexOf(heading)).setCellValue(heading));
            for (int number = 1; number <= 2; number++) {
                Row row = sheet.createRow(number);
                row.createCell(1).setCellValue(900.0 * number);
                row.createCell(2).setCellFormula("1.5*" + number);
            }
            sheet.getRow(1).createCell(0).setCellValue("Bàn");
            sheet.addMergedRegion(CellRangeAddress.valueOf("A2:A3"));
            workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            workbook.write(file);
            return file.toByteArray();
        }
    }
}
