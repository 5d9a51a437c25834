package vn.truongan.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import vn.truongan.intake.value.Frequencies;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.regulation.Reading;
import vn.truongan.text.Language;
import vn.truongan.text.Problem;
import vn.truongan.text.Refusal;

/** Reads small files and writes the outcome as short lines, so that cases fit in tables. */
final class Uploads {

    private Uploads() {}

    static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static byte[] sample(String name) {
        try (InputStream stream = Uploads.class.getResourceAsStream("/samples/" + name)) {
            return stream.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** From parameters written as "name=value". */
    static ReadOptions options(String... parameters) {
        Map<String, String> byName = Arrays.stream(parameters)
                .map(parameter -> parameter.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        return ReadOptions.parse(byName::get);
    }

    static Import read(String text, String... parameters) {
        return ReadingFiles.read(bytes(text), options(parameters));
    }

    static List<String> readings(String text, String... parameters) {
        return lines(read(text, parameters).points());
    }

    /** Each reading as in "P1 E 900 MHz &lt;0.1 V/m @1,5 m 2026-03-25T01:30:00Z". */
    static List<String> lines(List<MeasuredPoint> points) {
        return points.stream()
                .flatMap(point -> point.readings().stream().map(reading -> point.name() + " " + line(reading)))
                .toList();
    }

    static List<String> passedOver(Import imported) {
        return imported.passedOver().stream()
                .map(row -> row.row() + " " + row.reason())
                .toList();
    }

    static List<String> problems(String text, String... parameters) {
        return problems(() -> read(text, parameters));
    }

    /** Each problem as its row, field and key. Its message must also come out whole in both languages. */
    static List<String> problems(Runnable reading) {
        Refusal refusal = refusal(reading);
        assertThat(refusal.kind()).isEqualTo(Refusal.Kind.INVALID);
        for (Problem problem : refusal.problems()) {
            for (Language language : Language.values()) {
                assertThat(problem.message().in(language)).doesNotContainPattern("\\{\\d");
            }
        }
        return refusal.problems().stream()
                .map(problem -> problem.row() + " " + problem.field() + " "
                        + problem.message().key().replace("intake_", ""))
                .toList();
    }

    static Refusal refusal(Runnable reading) {
        Refusal refusal = catchThrowableOfType(Refusal.class, reading::run);
        assertThat(refusal).as("a refusal").isNotNull();
        return refusal;
    }

    private static String line(Reading reading) {
        String bound = switch (reading.bound()) {
            case EXACT -> "";
            case BELOW -> "<";
            case ABOVE -> ">";
        };
        return reading.quantity() + " " + Frequencies.write(reading.band()) + " " + bound
                + BigDecimal.valueOf(reading.value()).stripTrailingZeros().toPlainString() + " "
                + reading.unit().symbol()
                + (reading.position() == null ? "" : " @" + reading.position())
                + (reading.time() == null ? "" : " " + reading.time());
    }
}
