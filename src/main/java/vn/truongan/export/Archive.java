package vn.truongan.export;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;
import vn.truongan.text.Formats;
import vn.truongan.text.Language;
import vn.truongan.web.Csv;

/** Writes query results into a ZIP file row by row, so that memory does not grow with their number. */
final class Archive {
    /** A spreadsheet holds 1,048,576 rows. */
    static final int ROWS_IN_A_FILE = 1_000_000;

    private static final Pattern UNSAFE_IN_A_NAME = Pattern.compile("[\\\\/:*?\"<>|\\p{C}]|[. ]$");
    private static final int LONGEST_NAME = 50;
    private static final int ENDING_KEPT = 8;
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss").withZone(Formats.VIETNAM);

    private final ZipOutputStream zip;
    private final Writer text;
    private final Language language;
    private final int rowsInAFile;

    Archive(OutputStream output, Language language, int rowsInAFile) {
        this.zip = new ZipOutputStream(new BufferedOutputStream(output), StandardCharsets.UTF_8);
        this.text = new BufferedWriter(new OutputStreamWriter(zip, StandardCharsets.UTF_8));
        this.language = language;
        this.rowsInAFile = rowsInAFile;
        zip.setLevel(Deflater.BEST_SPEED);
    }

    /** As NAME.csv, continued in NAME-2.csv and so on. Gives the number of rows. */
    long addTable(String name, ResultSet rows) throws IOException, SQLException {
        ResultSetMetaData columns = rows.getMetaData();
        CSVPrinter printer = begin(name, columns);
        long count = 0;
        while (rows.next()) {
            if (count > 0 && count % rowsInAFile == 0) {
                printer = begin(name + "-" + (count / rowsInAFile + 1), columns);
            }
            for (int column = 1; column <= columns.getColumnCount(); column++) {
                printer.print(cell(rows.getObject(column)));
            }
            printer.println();
            count++;
        }
        return count;
    }

    /** Each row is an id, a name and the content. Gives the number of files. */
    long addFiles(String folder, ResultSet rows) throws IOException, SQLException {
        long count = 0;
        while (rows.next()) {
            open(folder + "/" + rows.getString(1) + "_" + safeName(rows.getString(2)));
            zip.write(rows.getBytes(3));
            count++;
        }
        return count;
    }

    void addText(String name, List<String> lines) throws IOException {
        open(name);
        text.write(Csv.BYTE_ORDER_MARK + String.join("\r\n", lines) + "\r\n");
    }

    /** Only a whole archive gets its directory, so one that was cut short cannot pass for complete. */
    void finish() throws IOException {
        text.flush();
        zip.finish();
        zip.flush();
    }

    /** A name that every file system takes, and that cannot leave its folder. */
    static String safeName(String name) {
        int[] letters =
                UNSAFE_IN_A_NAME.matcher(name).replaceAll("_").codePoints().toArray();
        if (letters.length <= LONGEST_NAME) {
            return new String(letters, 0, letters.length);
        }
        return new String(letters, 0, LONGEST_NAME - ENDING_KEPT)
                + new String(letters, letters.length - ENDING_KEPT, ENDING_KEPT);
    }

    private CSVPrinter begin(String name, ResultSetMetaData columns) throws IOException, SQLException {
        open(name + ".csv");
        CSVPrinter printer = Csv.begin(text, language);
        for (int column = 1; column <= columns.getColumnCount(); column++) {
            printer.print(columns.getColumnLabel(column));
        }
        printer.println();
        return printer;
    }

    private void open(String name) throws IOException {
        text.flush();
        zip.putNextEntry(new ZipEntry(name));
    }

    /** Numbers keep every digit, and a leading apostrophe keeps a spreadsheet from running text as a formula. */
    private String cell(@Nullable Object value) {
        if (value instanceof Double number && Double.isFinite(number)) {
            return BigDecimal.valueOf(number)
                    .stripTrailingZeros()
                    .toPlainString()
                    .replace('.', language.decimalMark());
        }
        if (value instanceof Timestamp time) {
            return TIME.format(time.toInstant());
        }
        String written = value == null ? "" : value.toString();
        return value instanceof Number ? written : Csv.asText(written);
    }
}
