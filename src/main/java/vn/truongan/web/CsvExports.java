package vn.truongan.web;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import vn.truongan.storage.LongLists;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.text.Formats;
import vn.truongan.text.Language;
import vn.truongan.text.Message;

/** A list as a file that a spreadsheet opens in the reader's language. */
@ApplicationScoped
public class CsvExports {

    public record Column<T>(Message heading, Function<T, ? extends @Nullable Object> value) {}

    private interface Rows<T> {
        void forEach(Consumer<T> action);
    }

    private static final String CSV = "text/csv;charset=UTF-8";

    private final RequestLanguage language;
    private final LongLists longLists;

    CsvExports(RequestLanguage language, LongLists longLists) {
        this.language = language;
        this.longLists = longLists;
    }

    public static <T> Column<T> column(String headingKey, Function<T, ? extends @Nullable Object> value) {
        return new Column<>(Message.of(headingKey), value);
    }

    public <T> Response of(String fileName, List<T> rows, List<Column<T>> columns) {
        Language reader = language.current();
        StreamingOutput body = output -> write(output, rows::forEach, columns, reader);
        return Downloads.of(body, CSV, fileName);
    }

    /**
     * For a list that may not fit in memory. It goes to disk first, so that a failure is an error page and not a file
     * cut short, and a slow download holds no connection to the database.
     */
    public <T> Response ofLong(String fileName, Function<Paging, Slice<T>> list, List<Column<T>> columns) {
        Language reader = language.current();
        Rows<T> rows = action -> longLists.forEach(list, action);
        return Downloads.of(Spool.of(file -> write(file, rows, columns, reader)), CSV, fileName);
    }

    private static <T> void write(OutputStream output, Rows<T> rows, List<Column<T>> columns, Language reader)
            throws IOException {
        CSVPrinter printer =
                Csv.begin(new BufferedWriter(new OutputStreamWriter(output, StandardCharsets.UTF_8)), reader);
        printer.printRecord(columns.stream().map(column -> cell(column.heading(), reader)));
        rows.forEach(row -> Uncheck.run(() -> printer.printRecord(
                columns.stream().map(column -> cell(column.value().apply(row), reader)))));
        printer.flush();
    }

    private static String cell(@Nullable Object value, Language reader) {
        return value == null ? "" : Csv.asText(Formats.write(value, reader));
    }
}
