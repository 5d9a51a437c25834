package vn.truongan.report.paper;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import vn.truongan.text.Message;

/** An XLSX file, written row by row so that only the last rows are in memory. */
public final class Spreadsheet {

    private final SXSSFWorkbook workbook;
    private final CellStyles styles;
    private final List<Worksheet> sheets = new ArrayList<>();

    private Spreadsheet(SXSSFWorkbook workbook) {
        this.workbook = workbook;
        this.styles = CellStyles.of(workbook);
    }

    public static byte[] write(Consumer<Spreadsheet> content) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (SXSSFWorkbook workbook = new SXSSFWorkbook()) {
            // By default it always writes Zip64, which readers that stream the archive refuse.
            workbook.setZip64Mode(Zip64Mode.AsNeeded);
            workbook.getXSSFWorkbook().getProperties().getCoreProperties().setCreator("Trường An");
            Spreadsheet spreadsheet = new Spreadsheet(workbook);
            content.accept(spreadsheet);
            spreadsheet.sheets.forEach(Worksheet::finish);
            workbook.write(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }

    public Worksheet sheet(Message name) {
        Worksheet sheet = new Worksheet(workbook.createSheet(PaperText.of(name)), styles);
        sheets.add(sheet);
        return sheet;
    }
}
