package vn.truongan.intake.grid;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.poi.hssf.eventusermodel.FormatTrackingHSSFListener;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.Record;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** Turns the records of an XLS file into cells. */
final class XlsCells {

    private final WorkbookRows rows;
    private final boolean calculated;
    private final Map<Integer, List<CellRangeAddress>> mergedByPart;
    private final FormatTrackingHSSFListener formats = new FormatTrackingHSSFListener(record -> {});
    private final NavigableMap<Integer, String> namesByOffset = new TreeMap<>();
    private NumberCells numbers = new NumberCells(false);
    private SSTRecord strings = new SSTRecord();

    /** A formula's text result comes in the record after it. */
    private @Nullable FormulaRecord lastFormula;

    /**
     * Starts before the first record.
     *
     * @param calculated some formula has a result other than 0, which is what programs that cannot calculate write
     */
    XlsCells(WorkbookRows rows, Map<Integer, List<CellRangeAddress>> mergedByPart, boolean calculated) {
        this.calculated = calculated;
        this.rows = rows;
        this.mergedByPart = mergedByPart;
    }

    void accept(int part, Record record) {
        if (part == 0) {
            describeWorkbook(record);
        } else if (record instanceof BOFRecord) {
            rows.startSheet(namesByOffset.pollFirstEntry().getValue(), mergedByPart.getOrDefault(part, List.of()));
        } else if (record instanceof EOFRecord) {
            rows.endSheet();
        } else if (record instanceof StringRecord result && lastFormula != null) {
            rows.add(lastFormula.getRow(), lastFormula.getColumn(), Cell.of(result.getString()));
        } else if (record instanceof CellValueRecordInterface cell) {
            rows.add(cell.getRow(), cell.getColumn(), cell(cell));
        }
    }

    private void describeWorkbook(Record record) {
        formats.processRecordInternally(record);
        if (record instanceof BoundSheetRecord sheet) {
            namesByOffset.put(sheet.getPositionOfBof(), sheet.getSheetname());
        } else if (record instanceof SSTRecord table) {
            strings = table;
        } else if (record instanceof DateWindow1904Record dates) {
            numbers = new NumberCells(dates.getWindowing() == 1);
        }
    }

    private Cell cell(CellValueRecordInterface record) {
        if (record instanceof NumberRecord number) {
            return number(number.getValue(), record);
        }
        if (record instanceof LabelSSTRecord label) {
            return Cell.of(strings.getString(label.getSSTIndex()).getString());
        }
        if (record instanceof LabelRecord label) {
            return Cell.of(label.getValue());
        }
        if (record instanceof BoolErrRecord other) {
            return other.isError() ? error(other.getErrorValue()) : truth(other.getBooleanValue());
        }
        return record instanceof FormulaRecord formula ? result(formula) : Cell.BLANK;
    }

    private Cell result(FormulaRecord formula) {
        lastFormula = formula;
        return switch (formula.getCachedResultTypeEnum()) {
            case NUMERIC ->
                formula.isCalcOnLoad() && !calculated ? Cell.NOT_CALCULATED : number(formula.getValue(), formula);
            case ERROR -> error(formula.getCachedErrorValue());
            case BOOLEAN -> truth(formula.getCachedBooleanValue());
            default -> Cell.BLANK;
        };
    }

    private Cell number(double value, CellValueRecordInterface record) {
        return numbers.of(value, formats.getFormatIndex(record), formats.getFormatString(record));
    }

    private static Cell error(int code) {
        return Cell.of(FormulaError.forInt(code).getString());
    }

    private static Cell truth(boolean value) {
        return Cell.of(value ? "TRUE" : "FALSE");
    }
}
