package vn.truongan.web;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;
import vn.truongan.text.Formats;
import vn.truongan.text.Language;
import vn.truongan.text.Message;

/** A list as a file that a spreadsheet opens in the reader's language. */
@ApplicationScoped
public class CsvExports {

    /** Without it Excel does not take the file for UTF-8. */
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private static final Pattern FORMULA = Pattern.compile("^[=+\\-@\\t\\r]");

    public record Column<T>(Message heading, Function<T, ? extends @Nullable Object> value) {}

    private final RequestLanguage language;

    CsvExports(RequestLanguage language) {
        this.language = language;
    }

    public static <T> Column<T> column(String headingKey, Function<T, ? extends @Nullable Object> value) {
        return new Column<>(Message.of(headingKey), value);
    }

    public <T> Response of(String fileName, List<T> rows, List<Column<T>> columns) {
        Language reader = language.current();
        // Where the decimal mark is a comma, spreadsheets expect semicolons.
        CSVFormat format = CSVFormat.EXCEL
                .builder()
                .setDelimiter(reader.decimalMark() == ',' ? ';' : ',')
                .get();
        StreamingOutput body = output -> {
            Writer writer = new OutputStreamWriter(output, StandardCharsets.UTF_8);
            writer.write(BYTE_ORDER_MARK);
            CSVPrinter printer = format.print(writer);
            printer.printRecord(columns.stream().map(column -> cell(column.heading(), reader)));
            for (T row : rows) {
                printer.printRecord(
                        columns.stream().map(column -> cell(column.value().apply(row), reader)));
            }
            printer.flush();
        };
        return Downloads.of(body, "text/csv;charset=UTF-8", fileName);
    }

    /** Users' text stays text: a leading apostrophe keeps a spreadsheet from running it as a formula. */
    private static String cell(@Nullable Object value, Language reader) {
        String text = value == null ? "" : Formats.write(value, reader);
        return FORMULA.matcher(text).find() ? "'" + text : text;
    }
}
