package vn.truongan.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.Jazzer;
import com.code_intelligence.jazzer.sanitizers.Constants;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;

/**
 * Runs Jazzer in a JVM of its own, so that its instrumentation slows no other test. By default the run is short and
 * the same each time. With {@code -Dfuzz.seconds=600} it is long and random, and builds on the corpus of the last.
 */
class FuzzTest {

    private static final int SECONDS = Integer.getInteger("fuzz.seconds", 0);
    private static final int SHORT_RUNS = 1_000;
    private static final Path FOLDER = Path.of("target", SECONDS == 0 ? "fuzz-short" : "fuzz");
    private static final String READERS = "vn.truongan.intake.**" + File.pathSeparator + "vn.truongan.registerfile.**";

    @Test
    void noInputBreaksAReader() throws IOException, InterruptedException {
        if (SECONDS == 0) {
            FileUtils.deleteDirectory(FOLDER.toFile());
        }
        Path corpus = Files.createDirectories(FOLDER.resolve("corpus"));
        Path log = FOLDER.resolve("log.txt");

        Process fuzzer = new ProcessBuilder(command(corpus, Seeds.write(FOLDER)))
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            fuzzer.waitFor(SECONDS + 300L, TimeUnit.SECONDS);
        } finally {
            fuzzer.destroyForcibly();
        }

        String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
        assertThat(fuzzer.waitFor())
                .as("Jazzer found this, and kept the input in %s:%n%s", FOLDER, findingIn(output))
                .isZero();
        assertThat(output).containsPattern("Done \\d{4,} runs");
    }

    private static List<String> command(Path corpus, Path seeds) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                // The heap that the portal is held to.
                "-Xmx512m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=" + (SECONDS == 0 ? 1 : 4),
                "-XX:-OmitStackTraceInFastThrow",
                "-Dlog4j.provider=org.apache.logging.log4j.simple.internal.SimpleProvider",
                "-Dlog4j2.simplelogLevel=OFF",
                "-D" + Target.CHOSEN + "=" + System.getProperty(Target.CHOSEN, ""),
                "-cp",
                classPath(),
                Jazzer.class.getName(),
                "--target_class=" + Target.class.getName(),
                "--instrumentation_includes=" + READERS,
                "--custom_hook_includes=" + READERS,
                "--disabled_hooks=" + unusedDetectors(),
                "--reproducer_path=" + FOLDER,
                "-artifact_prefix=" + FOLDER + File.separator,
                "-dict=src/test/resources/fuzz/words.dict",
                "-max_len=8192",
                "-timeout=60"));
        command.addAll(
                SECONDS == 0 ? List.of("-seed=1", "-runs=" + SHORT_RUNS) : List.of("-max_total_time=" + SECONDS));
        command.addAll(List.of(corpus.toString(), seeds.toString()));
        return command;
    }

    /** Where Jazzer finds JUnit it first looks for tests, which takes seconds. */
    private static String classPath() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !Path.of(entry).getFileName().toString().contains("junit"))
                .collect(Collectors.joining(File.pathSeparator));
    }

    /** The readers run no query or command. The detector that stays stops and reports any connection. */
    private static String unusedDetectors() {
        return Constants.SANITIZER_HOOK_NAMES.stream()
                .filter(name -> !name.endsWith("ServerSideRequestForgery"))
                .collect(Collectors.joining(File.pathSeparator));
    }

    private static String findingIn(String output) {
        return output.lines()
                .filter(line -> !line.startsWith("#") && !line.startsWith("INFO"))
                .limit(60)
                .collect(Collectors.joining("\n"));
    }
}
