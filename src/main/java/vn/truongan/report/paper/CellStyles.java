package vn.truongan.report.paper;

import java.util.HexFormat;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFColor;

/** The few styles that all the cells of a workbook share. */
record CellStyles(CellStyle title, CellStyle paragraph, CellStyle heading, Body plain, Body strong) {

    private static final short TITLE_POINTS = 14;
    private static final String ACCENT_TINT = "d5e8ea";

    /** The cells of one kind of row. */
    record Body(CellStyle text, CellStyle number, CellStyle date) {}

    static CellStyles of(Workbook workbook) {
        Font large = bold(workbook);
        large.setFontHeightInPoints(TITLE_POINTS);
        CellStyle title = workbook.createCellStyle();
        title.setFont(large);

        CellStyle paragraph = workbook.createCellStyle();
        paragraph.setWrapText(true);

        Font bold = bold(workbook);
        CellStyle heading = ruled(workbook, bold, HorizontalAlignment.CENTER);
        heading.setFillForegroundColor(new XSSFColor(HexFormat.of().parseHex(ACCENT_TINT)));
        heading.setFillPattern(FillPatternType.SOLID_FOREGROUND);

        return new CellStyles(title, paragraph, heading, body(workbook, workbook.getFontAt(0)), body(workbook, bold));
    }

    private static Body body(Workbook workbook, Font font) {
        // So that a name such as "=1+1" stays text even once someone has edited its cell.
        CellStyle text = ruled(workbook, font, HorizontalAlignment.LEFT);
        text.setQuotePrefixed(true);

        CellStyle date = ruled(workbook, font, HorizontalAlignment.CENTER);
        date.setDataFormat(workbook.createDataFormat().getFormat("dd/mm/yyyy"));

        return new Body(text, ruled(workbook, font, HorizontalAlignment.GENERAL), date);
    }

    private static Font bold(Workbook workbook) {
        Font font = workbook.createFont();
        font.setBold(true);
        return font;
    }

    private static CellStyle ruled(Workbook workbook, Font font, HorizontalAlignment alignment) {
        CellStyle style = workbook.createCellStyle();
        style.setFont(font);
        style.setAlignment(alignment);
        style.setIndention((short) (alignment == HorizontalAlignment.LEFT ? 1 : 0));
        style.setWrapText(true);
        style.setVerticalAlignment(VerticalAlignment.CENTER);

        short grey = IndexedColors.GREY_40_PERCENT.getIndex();
        style.setBorderTop(BorderStyle.THIN);
        style.setBorderRight(BorderStyle.THIN);
        style.setBorderBottom(BorderStyle.THIN);
        style.setBorderLeft(BorderStyle.THIN);
        style.setTopBorderColor(grey);
        style.setRightBorderColor(grey);
        style.setBottomBorderColor(grey);
        style.setLeftBorderColor(grey);
        return style;
    }
}
