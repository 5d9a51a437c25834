package vn.truongan.report.paper;

import java.time.LocalDate;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;
import vn.truongan.text.Message;

/** A sheet of one table under some lines of text. Numbers and dates are stored as such; nothing is a formula. */
public final class Worksheet {

    /**
     * A column, or a group of columns under one title.
     *
     * @param width of each column, in characters
     */
    public record Heading(Message title, int width, List<Message> parts) {

        public static Heading of(Message title, int width) {
            return new Heading(title, width, List.of());
        }
    }

    private static final int UNITS_PER_CHARACTER = 256;
    private static final int HEADING_HEIGHT = 32;

    private final Sheet sheet;
    private final CellStyles styles;
    private int columns;

    Worksheet(Sheet sheet, CellStyles styles) {
        this.sheet = sheet;
        this.styles = styles;
        sheet.getPrintSetup().setPaperSize(PrintSetup.A4_PAPERSIZE);
        sheet.getPrintSetup().setLandscape(true);
        sheet.getPrintSetup().setFitHeight((short) 0);
        sheet.setFitToPage(true);
    }

    /** A title, the lines under it and an empty row. */
    public void introduce(Message title, List<Message> lines) {
        text(nextRow().createCell(0), title, styles.title());
        lines.forEach(line -> nextRow().createCell(0).setCellValue(PaperText.of(line)));
        nextRow();
    }

    /** They stay in view, and are repeated on each printed page. */
    public void headings(List<Heading> headings) {
        Row top = nextRow();
        Row bottom = headings.stream().allMatch(heading -> heading.parts().isEmpty()) ? top : nextRow();
        top.setHeightInPoints(HEADING_HEIGHT);
        bottom.setHeightInPoints(HEADING_HEIGHT);
        headings.forEach(heading -> add(heading, top, bottom));
        sheet.createFreezePane(0, bottom.getRowNum() + 1);
        sheet.setRepeatingRows(new CellRangeAddress(top.getRowNum(), bottom.getRowNum(), -1, -1));
    }

    /** A null, and every column past the last value, is a ruled empty cell. */
    public void row(@Nullable Object... values) {
        Row row = nextRow();
        for (int i = 0; i < columns; i++) {
            write(row.createCell(i), i < values.length ? values[i] : null);
        }
    }

    private void add(Heading heading, Row top, Row bottom) {
        int first = columns;
        columns += Math.max(1, heading.parts().size());
        for (int i = first; i < columns; i++) {
            sheet.setColumnWidth(i, heading.width() * UNITS_PER_CHARACTER);
            top.createCell(i).setCellStyle(styles.heading());
            bottom.createCell(i).setCellStyle(styles.heading());
        }
        text(top.getCell(first), heading.title(), styles.heading());
        for (int i = 0; i < heading.parts().size(); i++) {
            text(bottom.getCell(first + i), heading.parts().get(i), styles.heading());
        }
        Row last = heading.parts().isEmpty() ? bottom : top;
        CellRangeAddress title = new CellRangeAddress(top.getRowNum(), last.getRowNum(), first, columns - 1);
        if (title.getNumberOfCells() > 1) {
            sheet.addMergedRegion(title);
        }
    }

    private void write(Cell cell, @Nullable Object value) {
        cell.setCellStyle(value instanceof LocalDate ? styles.date() : styles.number());
        if (value instanceof Number number) {
            cell.setCellValue(number.doubleValue());
        } else if (value instanceof LocalDate date) {
            cell.setCellValue(date);
        } else if (value != null) {
            text(cell, value, styles.text());
        }
    }

    private static void text(Cell cell, Object value, CellStyle style) {
        cell.setCellValue(PaperText.of(value));
        cell.setCellStyle(style);
    }

    private Row nextRow() {
        return sheet.createRow(sheet.getLastRowNum() + 1);
    }
}
