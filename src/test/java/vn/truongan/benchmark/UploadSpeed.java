package vn.truongan.benchmark;

import static vn.truongan.benchmark.Table.number;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.postgresql.copy.CopyManager;

/** Times an upload, until its judged draft has come back, by turns with a COPY of its rows into the same table. */
record UploadSpeed(Stack stack, int rounds) {
    private static final int READINGS = 100_000;
    private static final int ROUNDS_TO_WARM_UP = 2;
    private static final double MOST_TIMES_COPY = 5;

    Table compare() throws IOException, SQLException {
        Table table = new Table("File, median of " + rounds, "Upload, judge and store", "`COPY`", "Times (at most 5)");
        try (Database database = stack.database()) {
            // As the portal has them: with the foreign key, and a commit that waits for the disk.
            database.run("reset all");
            for (int points : List.of(10, 1_000)) {
                compare(table, database, ReadingsFile.of(points, READINGS));
            }
        }
        return table;
    }

    private void compare(Table table, Database database, ReadingsFile file) throws IOException, SQLException {
        Surveyor lab = new Surveyor(stack);
        List<Double> uploads = new ArrayList<>();
        List<Double> copies = new ArrayList<>();
        for (int round = 0; round < ROUNDS_TO_WARM_UP + rounds; round++) {
            String order = lab.newOrder();
            long start = System.nanoTime();
            String draft = lab.upload(order, file);
            uploads.add(Benchmark.secondsSince(start));
            copies.add(secondsToCopy(database, draft, lab.upload(lab.newOrder(), ReadingsFile.of(1, 10))));
        }
        double times = median(uploads) / median(copies);
        table.add(
                file.title(),
                number("%.2f s", median(uploads)),
                number("%.2f s", median(copies)),
                number("%.1f, ", times) + Table.verdict(times <= MOST_TIMES_COPY));
    }

    private static double secondsToCopy(Database database, String fromSurvey, String toSurvey)
            throws IOException, SQLException {
        CopyManager copy = database.driver().getCopyAPI();
        StringWriter dump = new StringWriter();
        copy.copyOut("copy (select * from reading where survey_id = '%s') to stdout".formatted(fromSurvey), dump);
        byte[] rows = dump.toString().replace(fromSurvey, toSurvey).getBytes(StandardCharsets.UTF_8);
        database.run("delete from reading where survey_id = ?::uuid", toSurvey);
        long start = System.nanoTime();
        long copied = copy.copyIn("copy reading from stdin", new ByteArrayInputStream(rows));
        double seconds = Benchmark.secondsSince(start);
        Benchmark.require(copied == READINGS, "every reading is stored");
        return seconds;
    }

    private double median(List<Double> seconds) {
        return seconds.stream().skip(ROUNDS_TO_WARM_UP).sorted().toList().get(rounds / 2);
    }
}
