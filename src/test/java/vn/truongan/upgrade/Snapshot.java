package vn.truongan.upgrade;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/**
 * Every row of a database, kept as the COPY statements of a dump. The schema is left to the migrations.
 *
 * @param sequences a statement for each, which gives it back its value
 */
record Snapshot(List<Table> tables, List<String> sequences) {

    static final Path RELEASES = Path.of("src/test/resources/releases");
    static final String HISTORY = "flyway_schema_history";

    private static final String HEADING = "-- Invented data, written by ReleaseSnapshot and read by UpgradeTest.";
    private static final Pattern START_OF_ROWS = Pattern.compile("copy (\\w+) \\((.*)\\) from stdin;");
    private static final String END_OF_ROWS = "\\.";

    /** Its rows are in COPY's text format, and sorted. */
    record Table(String name, String columns, List<String> rows) {

        /** The same columns, as they now are in a database. */
        Table in(Connection database) throws SQLException, IOException {
            var text = new StringWriter();
            copier(database).copyOut("copy (select %s from public.%s) to stdout".formatted(columns, name), text);
            return new Table(name, columns, text.toString().lines().sorted().toList());
        }

        void loadInto(Connection database) throws SQLException, IOException {
            var text = new StringBuilder();
            rows.forEach(row -> text.append(row).append('\n'));
            copier(database).copyIn(statement(), new StringReader(text.toString()));
        }

        private String statement() {
            return "copy %s (%s) from stdin;".formatted(name, columns);
        }
    }

    static Snapshot of(Connection superuser) throws SQLException, IOException {
        List<Table> tables = new ArrayList<>();
        for (String table : column(superuser, """
                select relname || ' ' || string_agg(quote_ident(attname), ', ' order by attnum)
                from pg_class join pg_attribute on attrelid = pg_class.oid
                where relnamespace = 'public'::regnamespace and relkind = 'r'
                  and attnum > 0 and not attisdropped and attgenerated = ''
                group by relname order by relname
                """)) {
            String[] nameAndColumns = table.split(" ", 2);
            tables.add(new Table(nameAndColumns[0], nameAndColumns[1], List.of()).in(superuser));
        }
        return new Snapshot(tables, column(superuser, """
                select format('select setval(%L, %s);', sequencename, last_value)
                from pg_sequences where schemaname = 'public' and last_value is not null order by sequencename
                """));
    }

    static Snapshot read(Path file) throws IOException {
        var snapshot = new Snapshot(new ArrayList<>(), new ArrayList<>());
        try (InputStream in = new XZInputStream(Files.newInputStream(file))) {
            Iterator<String> lines =
                    new String(in.readAllBytes(), UTF_8).lines().iterator();
            while (lines.hasNext()) {
                String line = lines.next();
                Matcher start = START_OF_ROWS.matcher(line);
                if (start.matches()) {
                    snapshot.tables.add(new Table(start.group(1), start.group(2), rowsFrom(lines)));
                } else if (!line.equals(HEADING)) {
                    snapshot.sequences.add(line);
                }
            }
        }
        return snapshot;
    }

    void write(Path file) throws IOException {
        List<String> lines = new ArrayList<>(List.of(HEADING));
        for (Table table : tables) {
            lines.add(table.statement());
            lines.addAll(table.rows());
            lines.add(END_OF_ROWS);
        }
        lines.addAll(sequences);
        try (OutputStream out = new XZOutputStream(Files.newOutputStream(file), new LZMA2Options())) {
            out.write((String.join("\n", lines) + "\n").getBytes(UTF_8));
        }
    }

    Table table(String name) {
        return tables.stream()
                .filter(table -> table.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** All tables but Flyway's own. */
    List<Table> records() {
        return tables.stream().filter(table -> !table.name().equals(HISTORY)).toList();
    }

    /** The version of the last migration that it has had, which is the second column of Flyway's table. */
    int schemaVersion() {
        return table(HISTORY).rows().stream()
                .mapToInt(row -> Integer.parseInt(row.split("\t", 3)[1]))
                .max()
                .orElseThrow();
    }

    static List<String> column(Connection database, String query) throws SQLException {
        try (Statement statement = database.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
                values.add(rows.getString(1));
            }
            return values;
        }
    }

    private static List<String> rowsFrom(Iterator<String> lines) {
        List<String> rows = new ArrayList<>();
        for (String line = lines.next(); !line.equals(END_OF_ROWS); line = lines.next()) {
            rows.add(line);
        }
        return rows;
    }

    /** The driver would write times in this machine's zone. */
    private static CopyManager copier(Connection database) throws SQLException {
        column(database, "select set_config('timezone', 'UTC', false)");
        return database.unwrap(PGConnection.class).getCopyAPI();
    }
}
