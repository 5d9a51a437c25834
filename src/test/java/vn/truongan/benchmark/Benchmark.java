package vn.truongan.benchmark;

import static vn.truongan.benchmark.Table.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import vn.truongan.local.DemoAccount;
import vn.truongan.testing.FirstVisit;
import vn.truongan.testing.Visitor;

/** Measures the portal at a country's size. docs/performance.md has the method, and the options. */
public final class Benchmark {
    private static final Path OUTPUT = Path.of("target", "speed");
    private static final long STARTED = System.nanoTime();

    enum Part {
        PAGES,
        WEIGHT,
        UPLOADS,
        EXPORTS,
        LARGEST
    }

    @Option(names = "--parts", split = ",", defaultValue = "pages,weight,uploads,exports,largest")
    private List<Part> parts;

    @Option(names = "--size", defaultValue = "national")
    private Size larger;

    @Option(names = "--against", defaultValue = "tenth")
    private Size smaller;

    @Option(names = "--warm-up", defaultValue = "60")
    private int warmUpSeconds;

    @Option(names = "--seconds", defaultValue = "3")
    private int secondsEachPage;

    @Option(names = "--rounds", defaultValue = "3")
    private int rounds;

    private final StringBuilder results = new StringBuilder();

    private Benchmark() {}

    public static void main(String[] arguments) {
        // The JDK keeps five connections open by default, and would open new ones for the other clients.
        System.setProperty("http.maxConnections", String.valueOf(Load.CLIENTS));
        Benchmark benchmark = new Benchmark();
        new CommandLine(benchmark).setCaseInsensitiveEnumValuesAllowed(true).parseArgs(arguments);
        int status = 0;
        try {
            benchmark.run(new Stack(Files.createDirectories(OUTPUT)));
        } catch (IOException | InterruptedException | SQLException | RuntimeException | AssertionError failure) {
            say("Failed: " + ExceptionUtils.getStackTrace(failure));
            status = 1;
        }
        System.exit(status);
    }

    static void say(String news) {
        System.out.println(number("[%3.0f s] %s", secondsSince(STARTED), news));
    }

    static double secondsSince(long nanoTime) {
        return (System.nanoTime() - nanoTime) / 1e9;
    }

    /** A wrong answer ends the run: it must not be timed as a right one. */
    static void require(boolean holds, String what) {
        if (!holds) {
            throw new IllegalStateException("Expected that " + what);
        }
    }

    private void run(Stack stack) throws IOException, InterruptedException, SQLException {
        say("Playing the model sites");
        stack.playModels();
        for (Size size : parts.contains(Part.PAGES) ? EnumSet.of(larger, smaller) : EnumSet.of(larger)) {
            say("Making the data: " + size.label());
            stack.makeCountry(size);
        }
        if (parts.contains(Part.PAGES)) {
            say("Timing the pages");
            report(new PageSpeed(stack, Duration.ofSeconds(secondsEachPage))
                    .compare(larger, smaller, Duration.ofSeconds(warmUpSeconds)));
        }
        stack.serve(larger);
        report(contents(stack, larger));
        ReplayCheck.run(stack);
        if (parts.contains(Part.WEIGHT)) {
            report(weights(stack));
        }
        if (parts.contains(Part.UPLOADS)) {
            report(new UploadSpeed(stack, rounds).compare());
        }
        if (parts.contains(Part.EXPORTS)) {
            report(new HeapUse(stack).ofExports());
        }
        if (parts.contains(Part.LARGEST)) {
            report(new HeapUse(stack).ofLargestUploads());
        }
        say("Done. The tables are in " + OUTPUT.resolve("results.md"));
    }

    private static Table contents(Stack stack, Size size) {
        Table table = new Table("Data", "Employers", "Sites", "Points", "Surveys", "Readings", "Events", "On disk");
        try (Database database = stack.database()) {
            Stream<String> counts = Stream.of(
                            "organisation where kind = 'EMPLOYER'", "site", "point", "survey", "reading", "event")
                    .map(rows -> number("%,d", Long.valueOf(database.value("select count(*) from " + rows))));
            String bytes = database.value("select pg_size_pretty(pg_database_size(current_database()))");
            table.add(Stream.of(Stream.of(size.label()), counts, Stream.of(bytes))
                    .flatMap(cells -> cells)
                    .toArray(String[]::new));
        }
        return table;
    }

    private static Table weights(Stack stack) {
        Table table = new Table("First visit, compressed", "Files", "Weight (under 150 kB)");
        weigh(table, "Public first page", new Visitor(stack.url()), stack.url());
        for (DemoAccount account : List.of(DemoAccount.EMPLOYER_2, DemoAccount.AUTHORITY_2)) {
            Visitor visitor = stack.signIn(account);
            String who = account == DemoAccount.EMPLOYER_2 ? "largest employer" : "national authority";
            weigh(table, "First page, " + who, visitor, visitor.open("").url());
            weigh(table, "Site list, " + who, visitor, visitor.open("/sites").url());
        }
        return table;
    }

    private static void weigh(Table table, String page, Visitor visitor, String url) {
        FirstVisit visit = FirstVisit.to(url, visitor);
        table.add(
                page,
                String.valueOf(visit.files().size()),
                number("%.0f kB, ", visit.bytes() / 1e3) + Table.verdict(visit.bytes() < FirstVisit.MOST_BYTES));
    }

    private void report(Table table) throws IOException {
        say("\n" + table);
        Files.writeString(OUTPUT.resolve("results.md"), results.append(table).append('\n'));
    }
}
