package vn.truongan.report;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Types into an order's template. Rows count from the first under the headings. */
record Filling(Workbook workbook) {

    private static final int FIRST_ROW = 6;
    private static final int FIRST_VALUE = 7;

    static Filling of(byte[] template) throws IOException {
        return new Filling(new XSSFWorkbook(new ByteArrayInputStream(template)));
    }

    /** The value columns are E, H and S, each at three heights. */
    Filling values(int row, int fromValueColumn, Object... values) {
        return cells(row, FIRST_VALUE + fromValueColumn, values);
    }

    Filling cells(int row, int fromColumn, Object... values) {
        for (int i = 0; i < values.length; i++) {
            Cell cell = workbook.getSheetAt(0).getRow(FIRST_ROW + row).getCell(fromColumn + i);
            if (values[i] instanceof Number number) {
                cell.setCellValue(number.doubleValue());
            } else {
                cell.setCellValue(values[i].toString());
            }
        }
        return this;
    }

    byte[] save() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (workbook) {
            workbook.write(file);
        }
        return file.toByteArray();
    }
}
