package vn.truongan.disclosure;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vn.truongan.input.Fields;

/** When and how workers were told. */
record Telling(
        LocalDate toldOn,
        DisclosureMethod method,
        @Nullable Integer workers,
        @Nullable String note) {
    private static final int MAX_WORKERS = 100_000;

    static Telling read(Fields fields, List<SurveyToTell> surveys, LocalDate today) {
        LocalDate earliest = surveys.stream()
                .map(SurveyToTell::knownFrom)
                .max(Comparator.naturalOrder())
                .orElse(LocalDate.EPOCH);
        return new Telling(
                fields.date("toldOn", earliest, today),
                fields.constant("method", List.of(DisclosureMethod.values())),
                fields.has("workers") ? fields.wholeNumber("workers", 1, MAX_WORKERS) : null,
                fields.has("note") ? fields.text("note", 500) : null);
    }
}
