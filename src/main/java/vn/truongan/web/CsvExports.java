package vn.truongan.web;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;
import vn.truongan.text.Formats;
import vn.truongan.text.Language;
import vn.truongan.text.Message;

/** A list as a file that a spreadsheet opens in the reader's language. */
@ApplicationScoped
public class CsvExports {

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

        StreamingOutput body = output -> {
            Writer writer = new OutputStreamWriter(output, StandardCharsets.UTF_8);
            CSVPrinter printer = Csv.begin(writer, reader);
            printer.printRecord(columns.stream().map(column -> cell(column.heading(), reader)));
            for (T row : rows) {
                printer.printRecord(
                        columns.stream().map(column -> cell(column.value().apply(row), reader)));
            }
            printer.flush();
        };
        return Downloads.of(body, "text/csv;charset=UTF-8", fileName);
    }

    private static String cell(@Nullable Object value, Language reader) {
        return value == null ? "" : Csv.asText(Formats.write(value, reader));
    }
}
