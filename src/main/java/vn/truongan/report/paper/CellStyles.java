package vn.truongan.report.paper;

import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.usermodel.Workbook;

/** The few styles that all the cells of a workbook share. */
record CellStyles(CellStyle title, CellStyle heading, CellStyle text, CellStyle number, CellStyle date) {

    static CellStyles of(Workbook workbook) {
        Font bold = workbook.createFont();
        bold.setBold(true);

        CellStyle title = workbook.createCellStyle();
        title.setFont(bold);

        CellStyle heading = ruled(workbook, "General");
        heading.setFont(bold);
        heading.setAlignment(HorizontalAlignment.CENTER);
        heading.setFillForegroundColor(IndexedColors.GREY_25_PERCENT.getIndex());
        heading.setFillPattern(FillPatternType.SOLID_FOREGROUND);

        // So that a name such as "=1+1" stays text even once someone has edited its cell.
        CellStyle text = ruled(workbook, "General");
        text.setQuotePrefixed(true);
        text.setAlignment(HorizontalAlignment.LEFT);
        text.setIndention((short) 1);

        return new CellStyles(title, heading, text, ruled(workbook, "General"), ruled(workbook, "dd/mm/yyyy"));
    }

    private static CellStyle ruled(Workbook workbook, String format) {
        CellStyle style = workbook.createCellStyle();
        style.setDataFormat(workbook.createDataFormat().getFormat(format));
        style.setWrapText(true);
        style.setVerticalAlignment(VerticalAlignment.CENTER);
        style.setBorderTop(BorderStyle.THIN);
        style.setBorderRight(BorderStyle.THIN);
        style.setBorderBottom(BorderStyle.THIN);
        style.setBorderLeft(BorderStyle.THIN);
        return style;
    }
}
