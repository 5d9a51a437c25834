package vn.truongan.drills;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Locale;
import java.util.function.BooleanSupplier;

/** Times what the drills see, and keeps it in {@code target/drills.txt}. */
final class Findings {

    private static final Path FILE = Path.of("target/drills.txt");
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private Findings() {}

    /** Gives how long it took. */
    static Duration await(String what, BooleanSupplier condition) throws InterruptedException {
        long began = System.nanoTime();
        while (!condition.getAsBoolean()) {
            assertThat(since(began)).as("Waiting for %s", what).isLessThan(PATIENCE);
            Thread.sleep(100);
        }
        return since(began);
    }

    static Duration since(long nanoTime) {
        return Duration.ofNanos(System.nanoTime() - nanoTime);
    }

    static String seconds(Duration time) {
        return String.format(Locale.ROOT, "%.1f s", time.toMillis() / 1000.0);
    }

    static void note(String fault, String... figures) throws IOException {
        String line = fault + ": " + String.join("; ", figures) + "\n";
        System.out.print(line);
        Files.writeString(FILE, line, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }
}
