package vn.truongan.fuzz;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;

/** The sound inputs that a run begins from: each file of a target's folder, or for values each line. */
final class Seeds {

    private static final Path SOURCES = Path.of("src/test/resources/fuzz");

    private Seeds() {}

    static Path write(Path parent) throws IOException {
        Path folder = Files.createDirectories(parent.resolve("seeds"));
        for (Target target : Target.values()) {
            List<byte[]> contents = of(target);
            for (int i = 0; i < contents.size(); i++) {
                byte[] input = ArrayUtils.insert(0, contents.get(i), target.code(), (byte) 0);
                Files.write(folder.resolve(target + "-" + i), input);
            }
        }
        return folder;
    }

    private static List<byte[]> of(Target target) throws IOException {
        if (target == Target.VALUES) {
            return Files.readAllLines(SOURCES.resolve("values.txt")).stream()
                    .map(line -> line.getBytes(StandardCharsets.UTF_8))
                    .toList();
        }
        List<byte[]> contents = new ArrayList<>();
        try (Stream<Path> files = Files.list(SOURCES.resolve(target.name().toLowerCase(Locale.ROOT)))) {
            for (Path file : files.sorted().toList()) {
                contents.add(Files.readAllBytes(file));
            }
        }
        if (target == Target.FILE) {
            contents.add(Workbooks.oldFormat());
        }
        return contents;
    }
}
