package vn.truongan.report.paper;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.hssf.usermodel.HeaderFooter;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.PageMargin;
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
    private static final int TITLE_HEIGHT = 24;
    private static final int WIDEST_UPRIGHT_TABLE = 100;
    private static final double SIDE_MARGIN_INCHES = 0.4;

    private final Sheet sheet;
    private final CellStyles styles;
    private final List<Integer> widths = new ArrayList<>();
    private int lastHeadingRow;

    /** Sorting would scatter a table that has totals, and a form's empty rows are still to be filled. */
    private boolean sortable = true;

    Worksheet(Sheet sheet, CellStyles styles) {
        this.sheet = sheet;
        this.styles = styles;
    }

    /** A title, the lines under it and an empty row. */
    public void introduce(Message title, List<Message> lines) {
        Row first = nextRow();
        first.setHeightInPoints(TITLE_HEIGHT);
        first.createCell(0).setCellValue(PaperText.of(title));
        first.getCell(0).setCellStyle(styles.title());
        lines.forEach(line -> nextRow().createCell(0).setCellValue(PaperText.of(line)));
        nextRow();
    }

    /** They stay in view, and are repeated on each printed page. */
    public void headings(List<Heading> headings) {
        Row top = nextRow();
        Row bottom = headings.stream().allMatch(heading -> heading.parts().isEmpty()) ? top : nextRow();
        top.setHeightInPoints(RowHeights.ofLines(2));
        headings.forEach(heading -> add(heading, top, bottom));
        for (int row = 1; row < top.getRowNum(); row++) {
            wrapIfWiderThanTable(sheet.getRow(row));
        }
        lastHeadingRow = bottom.getRowNum();
        sheet.createFreezePane(0, lastHeadingRow + 1);
        sheet.setRepeatingRows(new CellRangeAddress(top.getRowNum(), lastHeadingRow, -1, -1));
    }

    /** A null, and every column past the last value, is a ruled empty cell. */
    public void row(@Nullable Object... values) {
        fill(styles.plain(), values);
    }

    /** A row in bold that sums up others. */
    public void total(@Nullable Object... values) {
        sortable = false;
        fill(styles.strong(), values);
    }

    /** Ruled rows for the reader to fill in. */
    public void blankRows(int count) {
        sortable = false;
        for (int i = 0; i < count; i++) {
            row();
        }
    }

    /** What depends on the whole table: its filter, and how it lies on paper. */
    void finish() {
        if (sortable && !widths.isEmpty() && sheet.getLastRowNum() > lastHeadingRow) {
            sheet.setAutoFilter(new CellRangeAddress(lastHeadingRow, sheet.getLastRowNum(), 0, widths.size() - 1));
        }
        PrintSetup paper = sheet.getPrintSetup();
        paper.setPaperSize(PrintSetup.A4_PAPERSIZE);
        paper.setLandscape(tableWidth() > WIDEST_UPRIGHT_TABLE);
        paper.setFitHeight((short) 0);
        sheet.setFitToPage(true);
        sheet.setMargin(PageMargin.LEFT, SIDE_MARGIN_INCHES);
        sheet.setMargin(PageMargin.RIGHT, SIDE_MARGIN_INCHES);
        sheet.getFooter().setLeft(HeaderFooter.tab());
        sheet.getFooter()
                .setRight("%s %s/%s"
                        .formatted(
                                PaperText.of(Message.of("report_page")), HeaderFooter.page(), HeaderFooter.numPages()));
    }

    /** What overhangs the table would be cut off on paper. */
    private void wrapIfWiderThanTable(Row line) {
        Cell cell = line.getCell(0);
        if (cell != null && cell.getStringCellValue().length() > tableWidth()) {
            text(cell, cell.getStringCellValue(), styles.paragraph(), tableWidth());
            sheet.addMergedRegion(new CellRangeAddress(line.getRowNum(), line.getRowNum(), 0, widths.size() - 1));
        }
    }

    private int tableWidth() {
        return widths.stream().mapToInt(Integer::intValue).sum();
    }

    private void add(Heading heading, Row top, Row bottom) {
        int first = widths.size();
        int span = Math.max(1, heading.parts().size());
        for (int i = first; i < first + span; i++) {
            widths.add(heading.width());
            sheet.setColumnWidth(i, heading.width() * UNITS_PER_CHARACTER);
            top.createCell(i).setCellStyle(styles.heading());
            bottom.createCell(i).setCellStyle(styles.heading());
        }
        text(top.getCell(first), heading.title(), styles.heading(), span * heading.width());
        for (int i = 0; i < heading.parts().size(); i++) {
            text(bottom.getCell(first + i), heading.parts().get(i), styles.heading(), heading.width());
        }
        Row last = heading.parts().isEmpty() ? bottom : top;
        CellRangeAddress title = new CellRangeAddress(top.getRowNum(), last.getRowNum(), first, first + span - 1);
        if (title.getNumberOfCells() > 1) {
            sheet.addMergedRegion(title);
        }
    }

    private void fill(CellStyles.Body body, @Nullable Object[] values) {
        Row row = nextRow();
        for (int i = 0; i < widths.size(); i++) {
            write(row.createCell(i), i < values.length ? values[i] : null, body);
        }
    }

    private void write(Cell cell, @Nullable Object value, CellStyles.Body body) {
        cell.setCellStyle(value instanceof LocalDate ? body.date() : body.number());
        if (value instanceof Number number) {
            cell.setCellValue(number.doubleValue());
        } else if (value instanceof LocalDate date) {
            cell.setCellValue(date);
        } else if (value != null) {
            text(cell, value, body.text(), widths.get(cell.getColumnIndex()));
        }
    }

    private static void text(Cell cell, Object value, CellStyle style, int width) {
        String text = PaperText.of(value);
        cell.setCellValue(text);
        cell.setCellStyle(style);
        Row row = cell.getRow();
        row.setHeightInPoints(Math.max(row.getHeightInPoints(), RowHeights.of(text, width)));
    }

    private Row nextRow() {
        return sheet.createRow(sheet.getLastRowNum() + 1);
    }
}
