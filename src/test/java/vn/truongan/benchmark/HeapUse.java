package vn.truongan.benchmark;

import static vn.truongan.benchmark.Table.number;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import vn.truongan.local.DemoAccount;

/** Has the portal do its largest jobs, each of which must end well in the heap that it was given. */
final class HeapUse {
    private final Stack stack;
    private final Table table =
            new Table("Job", "Time", "Most left by a collection", "Within " + Stack.HEAP_MB + " MB");

    HeapUse(Stack stack) {
        this.stack = stack;
    }

    Table ofLargestUploads() {
        Surveyor lab = new Surveyor(stack);
        // At every limit at once: of bytes, of readings, and of points times bands.
        ReadingsFile file = ReadingsFile.filledUp(10_000, 2_000_000);
        String order = lab.newOrder();
        String draft = measure("Upload " + file.title(), () -> lab.upload(order, file));
        measure("Issue it, with its report", () -> {
            lab.issue(draft);
            return draft;
        });
        return table;
    }

    Table ofExports() {
        try (Database database = stack.database()) {
            Reader largest = new Reader(stack, database, DemoAccount.EMPLOYER_2);
            String id = stack.api(DemoAccount.EMPLOYER_2).organisationId();
            long sites = Long.parseLong(database.value("select count(*) from site where employer_id = ?::uuid", id));
            long surveys = Long.parseLong(
                    database.value("select count(*) from survey where employer_id = ?::uuid and state <> 'DRAFT'", id));
            Http api = Http.of(stack.api(DemoAccount.EMPLOYER_2));
            String apiUrl = stack.url() + "/api/v1";
            export(
                    number("%,d sites as CSV", sites),
                    sites + 1,
                    () -> largest.client().get(largest.home() + "/sites.csv", HeapUse::lines));
            export(
                    number("their %,d surveys as CSV", surveys),
                    surveys + 1,
                    () -> largest.client().get(largest.home() + "/surveys.csv", HeapUse::lines));
            export(
                    "their register as XLSX",
                    sites + 1,
                    () -> api.get(
                            apiUrl + "/register/export.xlsx",
                            body -> inZip(body, "xl/worksheets/sheet1.xml", HeapUse::rows)));
            export(
                    "all their records as ZIP",
                    sites + 1,
                    () -> api.post(apiUrl + "/export", new byte[0], body -> inZip(body, "sites.csv", HeapUse::lines)));
        }
        return table;
    }

    private void export(String what, long expectedRows, Supplier<Long> download) {
        measure("Export " + what, () -> {
            Benchmark.require(download.get() == expectedRows, "the export of " + what + " is whole");
            return what;
        });
    }

    /** Gives what the job gave; nothing if the portal failed at it. */
    private String measure(String job, Supplier<String> work) {
        int mark = stack.heap().mark();
        long start = System.nanoTime();
        String outcome = "";
        try {
            outcome = work.get();
        } catch (UncheckedIOException failure) {
            Benchmark.say(job + " failed: " + failure.getCause());
        }
        OptionalInt kept = stack.heap().mostKeptMbSince(mark);
        table.add(
                job,
                number("%.1f s", Benchmark.secondsSince(start)),
                kept.isPresent() ? kept.getAsInt() + " MB" : "None ran",
                Table.verdict(!outcome.isEmpty()));
        return outcome;
    }

    /** Reads the archive to its end, and counts in one of its files. */
    private static long inZip(InputStream body, String name, Http.Body<Long> counter) throws IOException {
        long count = 0;
        ZipInputStream zip = new ZipInputStream(body);
        for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
            if (entry.getName().equals(name)) {
                count = counter.read(zip);
            }
        }
        body.transferTo(OutputStream.nullOutputStream());
        return count;
    }

    private static long lines(InputStream text) {
        return new BufferedReader(new InputStreamReader(text, StandardCharsets.UTF_8))
                .lines()
                .count();
    }

    private static long rows(InputStream sheet) throws IOException {
        return Http.TEXT.read(sheet).split("</row>", -1).length - 1L;
    }
}
