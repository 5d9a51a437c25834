package vn.truongan.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The portal's heap, as its collector logs it. */
record Heap(Path log) {
    private static final Pattern COLLECTION = Pattern.compile("\\d+M->(\\d+)M\\(");

    String option() {
        return "-Xlog:gc:file=" + log + "::filecount=0";
    }

    int mark() {
        return lines().size();
    }

    /** The most that a collection has left since a mark. It includes old garbage, so less than this was needed. */
    OptionalInt mostKeptMbSince(int mark) {
        return lines().stream()
                .skip(mark)
                .map(COLLECTION::matcher)
                .filter(Matcher::find)
                .mapToInt(collection -> Integer.parseInt(collection.group(1)))
                .max();
    }

    private List<String> lines() {
        try {
            return Files.readAllLines(log);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
