package vn.truongan.intake.grid;

import java.util.Objects;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.usermodel.XSSFComment;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;

/** The cells of one XLSX sheet. It adds what the library's handler does not tell: types, and formulas with no result. */
final class XlsxCells extends XSSFSheetXMLHandler {

    /** Makes a cell of a number and the index of its style. */
    @FunctionalInterface
    interface Numbers {
        Cell of(double value, int style);
    }

    private final Contents contents;
    private final WorkbookRows rows;
    private final Numbers numbers;
    private final boolean resultsAreStale;
    private int column;
    private String type = "n";
    private int style;
    private boolean formula;
    private boolean hasResult;

    XlsxCells(SharedStrings strings, WorkbookRows rows, Numbers numbers, boolean resultsAreStale) {
        this(strings, new Contents(), rows, numbers, resultsAreStale);
    }

    private XlsxCells(
            SharedStrings strings, Contents contents, WorkbookRows rows, Numbers numbers, boolean resultsAreStale) {
        // Without styles the library hands numbers over as they are stored.
        super(null, strings, contents, new DataFormatter(), false);
        this.contents = contents;
        this.rows = rows;
        this.numbers = numbers;
        this.resultsAreStale = resultsAreStale;
    }

    @Override
    public void startElement(String uri, String name, String qualifiedName, Attributes attributes) throws SAXException {
        switch (name) {
            case "row" -> column = -1;
            case "c" -> startCell(attributes);
            case "f" -> formula = true;
            default -> hasResult |= name.equals("v") || name.equals("is");
        }
        super.startElement(uri, name, qualifiedName, attributes);
    }

    @Override
    public void endElement(String uri, String name, String qualifiedName) throws SAXException {
        super.endElement(uri, name, qualifiedName);
        if (name.equals("c")) {
            rows.add(contents.row, column, cell(contents.text));
        }
    }

    private void startCell(Attributes attributes) {
        String reference = attributes.getValue("r");
        column = reference == null ? column + 1 : CellReference.convertColStringToIndex(letters(reference));
        type = Objects.requireNonNullElse(attributes.getValue("t"), "n");
        style = Integer.parseInt(Objects.requireNonNullElse(attributes.getValue("s"), "0"));
        formula = false;
        hasResult = false;
        contents.text = "";
    }

    private Cell cell(String text) {
        if (formula && !hasResult) {
            return Cell.NOT_CALCULATED;
        }
        if (!type.equals("n")) {
            return Cell.of(type.equals("e") ? text.replace("ERROR:", "") : text);
        }
        if (text.isEmpty()) {
            return formula ? Cell.NOT_CALCULATED : Cell.BLANK;
        }
        // Programs that cannot calculate write 0, and ask the spreadsheet to do it on opening.
        double value = Double.parseDouble(text);
        return formula && resultsAreStale && value == 0 ? Cell.NOT_CALCULATED : numbers.of(value, style);
    }

    private static String letters(String reference) {
        int end = 0;
        while (end < reference.length() && Character.isLetter(reference.charAt(end))) {
            end++;
        }
        return reference.substring(0, end);
    }

    private static final class Contents implements SheetContentsHandler {

        private int row;
        private String text = "";

        @Override
        public void startRow(int index) {
            row = index;
        }

        @Override
        public void endRow(int index) {
            text = "";
        }

        @Override
        public void cell(@Nullable String reference, @Nullable String value, @Nullable XSSFComment comment) {
            text = Objects.requireNonNullElse(value, "");
        }
    }
}
