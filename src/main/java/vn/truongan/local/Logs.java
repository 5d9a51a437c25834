package vn.truongan.local;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads what a child has written so far. */
final class Logs {

    private static final int LINES_SHOWN = 12;
    private static final Pattern STACK_FRAME = Pattern.compile("\\s+(at |\\.\\.\\. \\d+ more).*");

    private Logs() {}

    static List<String> lines(Path log) throws IOException {
        // Files.readAllLines would refuse a line that is half written or in another encoding.
        return new String(Files.readAllBytes(log), StandardCharsets.UTF_8)
                .lines()
                .toList();
    }

    /** Leaves out stack frames, which would crowd out the cause. */
    static String lastWords(Path log) throws IOException {
        List<String> telling = lines(log).stream()
                .filter(line -> !line.isBlank() && !STACK_FRAME.matcher(line).matches())
                .toList();
        return telling.stream()
                .skip(Math.max(0, telling.size() - LINES_SHOWN))
                .map(line -> "  | " + line)
                .collect(Collectors.joining("\n"));
    }
}
