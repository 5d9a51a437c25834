package vn.truongan.intake;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import vn.truongan.input.JsonFields;
import vn.truongan.intake.value.NameText;
import vn.truongan.regulation.Bound;
import vn.truongan.regulation.Evaluator;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.regulation.PointResult;
import vn.truongan.regulation.Reading;
import vn.truongan.regulation.RuleSets;
import vn.truongan.regulation.Verdict;
import vn.truongan.result.PointResultJson;
import vn.truongan.text.Language;
import vn.truongan.text.Refusal;

/** What holds for whatever is read: it can be stored, judged and explained, and the API's JSON gives it back. */
public final class ReadingInvariants {

    /** Each bit of the options takes one away, so that a seed's 0 has the answers that a meter's log needs. */
    private static final List<String> PARAMETERS =
            List.of("point=P", "frequency=900 MHz", "floor=0.1 V/m", "unit=V/m", "decimal=comma", "minutesPerDay=60");

    private ReadingInvariants() {}

    public static void checkFile(byte[] file, int options) {
        ReadingFiles.columns(file);
        String[] given = IntStream.range(0, PARAMETERS.size())
                .filter(bit -> (options & (1 << bit)) == 0)
                .mapToObj(PARAMETERS::get)
                .toArray(String[]::new);
        check(ReadingFiles.read(file, Uploads.options(given)).points());
    }

    public static void checkJson(byte[] body) {
        check(JsonReadings.read(JsonFields.object(body).path("readings")));
    }

    private static void check(List<MeasuredPoint> points) {
        assertThat(points).isNotEmpty();
        for (MeasuredPoint point : points) {
            assertThat(point.name()).isNotBlank().hasSizeLessThanOrEqualTo(NameText.MAX_LENGTH);
            assertThat(point.name().codePoints()).noneMatch(Character::isISOControl);
            point.readings()
                    .forEach(reading -> assertThat(reading.value()).isFinite().isNotNegative());
        }
        if (points.stream().flatMap(point -> point.readings().stream()).allMatch(ReadingInvariants::hasWritableTime)) {
            readsBack(points);
        }
        Evaluator.evaluate(RuleSets.QCVN_21, points).points().forEach(ReadingInvariants::isSound);
    }

    /** The years from 1970 to 2199 are read, and at either end an offset can carry a time into the next. */
    private static boolean hasWritableTime(Reading reading) {
        Instant time = reading.time();
        return time == null || (!time.isBefore(Instant.EPOCH) && time.isBefore(Instant.parse("2200-01-01T00:00:00Z")));
    }

    private static void readsBack(List<MeasuredPoint> points) {
        try {
            assertThat(JsonReadings.read(asJson(points))).isEqualTo(points);
        } catch (Refusal refusal) {
            throw new AssertionError("What was read is refused as JSON", refusal);
        }
    }

    private static void isSound(PointResult result) {
        assertThat(result.ratio()).isFinite().isNotNegative();
        if (result.verdict() == Verdict.COMPLIANT) {
            assertThat(result.failedChannels()).isEmpty();
        }
        for (Language language : Language.values()) {
            assertThat(PointResultJson.of(result, language)).isNotNull();
        }
    }

    private static ArrayNode asJson(List<MeasuredPoint> points) {
        ArrayNode json = JsonNodeFactory.instance.arrayNode();
        for (MeasuredPoint point : points) {
            for (Reading reading : point.readings()) {
                json.addObject()
                        .put("point", point.name())
                        .put("minutesPerDay", point.minutesPerDay())
                        .put("zone", Objects.toString(point.zone(), null))
                        .put("job", point.job())
                        .put("quantity", reading.quantity().name())
                        .put("frequencyMHz", reading.band().fromMHz())
                        .put("frequencyToMHz", reading.band().toMHz())
                        .put("value", reading.value())
                        .put("unit", reading.unit().symbol())
                        .put(
                                "bound",
                                reading.bound() == Bound.EXACT
                                        ? null
                                        : reading.bound().name())
                        .put("position", reading.position())
                        .put("time", Objects.toString(reading.time(), null));
            }
        }
        return json;
    }
}
