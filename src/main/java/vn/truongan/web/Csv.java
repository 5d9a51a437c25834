package vn.truongan.web;

import java.io.IOException;
import java.io.Writer;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import vn.truongan.text.Language;

/** CSV as a spreadsheet in the reader's language opens it. */
public final class Csv {
    /** Without it Excel does not take a file for UTF-8. */
    public static final char BYTE_ORDER_MARK = '\uFEFF';

    private static final Pattern FORMULA = Pattern.compile("^[=+\\-@\\t\\r]");

    /** A spreadsheet set to the other separator begins a cell in the middle of a text. A plain "-5" is harmless. */
    private static final Pattern INNER_FORMULA = Pattern.compile("(?<=[,;\\r\\n])(?=\"?(?:=|[+\\-@][^\\s,;]*[(|]))");

    private Csv() {}

    /** Where the decimal mark is a comma, spreadsheets expect semicolons. */
    public static CSVPrinter begin(Writer file, Language reader) throws IOException {
        file.write(BYTE_ORDER_MARK);
        return CSVFormat.EXCEL
                .builder()
                .setDelimiter(reader.decimalMark() == ',' ? ';' : ',')
                .get()
                .print(file);
    }

    /** Users' text stays text: a leading apostrophe keeps a spreadsheet from running it as a formula. */
    public static String asText(String text) {
        String inner = INNER_FORMULA.matcher(text).replaceAll("'");
        return FORMULA.matcher(text).lookingAt() ? "'" + inner : inner;
    }
}
