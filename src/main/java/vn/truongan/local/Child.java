package vn.truongan.local;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** A process that the launcher started, and the file that its output goes to. */
record Child(String name, Process process, Path log) {

    private static final int LINES_SHOWN = 12;

    List<String> logLines() throws IOException {
        // Files.readAllLines would refuse a line that is half written or in another encoding.
        return new String(Files.readAllBytes(log), StandardCharsets.UTF_8)
                .lines()
                .toList();
    }

    /** Says that it has ended, with its last words. */
    LaunchFailure failure() throws IOException {
        return new LaunchFailure(
                "Cannot go on: %s ended with exit code %d. The end of its log:\n%s\nThe whole log is %s"
                        .formatted(name, process.exitValue(), lastWords(logLines()), log));
    }

    /** Leaves out stack frames, which would crowd out the cause. */
    static String lastWords(List<String> lines) {
        List<String> telling = lines.stream()
                .filter(line -> !line.isBlank() && !line.matches("\\s+(at |\\.\\.\\. \\d+ more).*"))
                .toList();
        return telling.stream()
                .skip(Math.max(0, telling.size() - LINES_SHOWN))
                .map(line -> "  | " + line)
                .collect(Collectors.joining("\n"));
    }
}
