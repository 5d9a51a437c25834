package vn.truongan.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheTest {

    @TempDir
    Path root;

    @Test
    void preparesAnEntryOnceWhenStartsRace() throws Exception {
        var builds = new AtomicInteger();
        Callable<Path> start = () -> new Cache(root)
                .entry(
                        "server",
                        draft -> Files.writeString(draft.resolve("build"), "number " + builds.incrementAndGet()));
        ExecutorService starts = Executors.newFixedThreadPool(4);
        try {
            for (Future<Path> entry : starts.invokeAll(Collections.nCopies(4, start))) {
                assertThat(entry.get().resolve("build")).hasContent("number 1");
            }
        } finally {
            starts.shutdown();
        }
        assertThat(builds).hasValue(1);
    }

    @Test
    void discardsWhatWasPreparedHalfWay() throws Exception {
        var cache = new Cache(root);
        assertThatIOException()
                .isThrownBy(() -> cache.entry("server", draft -> {
                    Files.createFile(draft.resolve("half"));
                    throw new IOException("The disk is full");
                }));

        Path entry = cache.entry("server", draft -> Files.createFile(draft.resolve("whole")));

        assertThat(entry.toFile().list()).containsExactly("whole");
        assertThat(root.toFile().list()).containsExactlyInAnyOrder("server", "server.lock");
    }
}
