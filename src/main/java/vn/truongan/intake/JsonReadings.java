package vn.truongan.intake;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vn.truongan.intake.value.BadValue;
import vn.truongan.intake.value.Durations;
import vn.truongan.intake.value.Frequencies;
import vn.truongan.intake.value.Measure;
import vn.truongan.intake.value.Moment;
import vn.truongan.intake.value.NameText;
import vn.truongan.intake.value.Terms;
import vn.truongan.intake.value.Texts;
import vn.truongan.intake.value.Units;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.Bound;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.regulation.Quantity;
import vn.truongan.regulation.Reading;
import vn.truongan.regulation.Unit;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;

/** The {@code readings} of an API request. */
public final class JsonReadings {

    private static final List<String> FIELDS = List.of(
            "point",
            "quantity",
            "frequencyMHz",
            "frequencyToMHz",
            "value",
            "unit",
            "bound",
            "position",
            "time",
            "minutesPerDay",
            "zone",
            "job");

    private final Problems problems = new Problems();
    private final Points points = new Points();
    private final Memo<String, Quantity> quantities = new Memo<>(Terms::quantity);
    private final Memo<String, Unit> units = new Memo<>(Units::parse);

    private JsonReadings() {}

    /** Refuses with every problem at once: its row is the place in the array, from 1, and its field the JSON name. */
    public static List<MeasuredPoint> read(@Nullable JsonNode readings) {
        if (readings == null || !readings.isArray() || readings.isEmpty()) {
            throw Refusal.invalid("readings", Message.of("intake_json_no_readings"));
        }
        JsonReadings reader = new JsonReadings();
        for (int i = 0; i < readings.size(); i++) {
            reader.new Item(readings.get(i), Place.inList(i)).read();
        }
        reader.problems.refuseIfAny();
        return reader.points.finish(null);
    }

    private static @Nullable Instant time(String text) {
        Moment moment = Moment.parse(text);
        boolean iso = text.indexOf('-') == 4;
        if (!iso || (moment.clock() != null && moment.offset() == null)) {
            throw BadValue.quoting("intake_json_time", text);
        }
        return moment.instant(LocalDate.EPOCH);
    }

    private static String name(String text) {
        return Optional.ofNullable(NameText.parse(text)).orElseThrow(() -> new BadValue(Message.of("intake_required")));
    }

    private final class Item {

        private final JsonNode json;
        private final Place place;

        Item(JsonNode json, Place place) {
            this.json = json;
            this.place = place;
        }

        void read() {
            if (!json.isObject()) {
                problems.add(place, null, Message.of("intake_json_not_object"));
                return;
            }
            checkFieldNames();
            PointDraft point = text("point", name -> points.named(name(name)));
            Reading reading = reading();
            PointDraft described = point != null ? point : new PointDraft("");
            number(
                    "minutesPerDay",
                    minutes -> described.stateMinutes(
                            Durations.inADay(minutes, json.path("minutesPerDay").asText())));
            text("zone", zone -> described.stateZone(Terms.zone(zone)));
            text("job", job -> described.stateJob(NameText.parse(job)));
            if (point != null && reading != null) {
                points.add(point, reading);
            }
        }

        private void checkFieldNames() {
            json.fieldNames().forEachRemaining(name -> {
                if (!FIELDS.contains(name)) {
                    problems.add(place, Texts.quote(name), Message.of("intake_json_unknown_field", FIELDS));
                }
            });
            Stream.of("point", "quantity", "frequencyMHz", "value", "unit")
                    .filter(name -> !json.hasNonNull(name))
                    .forEach(name -> problems.add(place, name, Message.of("intake_required")));
        }

        private @Nullable Reading reading() {
            Quantity quantity = text("quantity", quantities::get);
            Band band = band();
            Unit unit = text(
                    "unit",
                    symbol -> quantity == null ? units.get(symbol) : Units.fitting(units.get(symbol), quantity));
            Double value = number(
                    "value",
                    number -> Measure.credible(
                            number,
                            unit != null ? unit : Unit.V_PER_M,
                            json.path("value").asText()));
            Bound bound = text("bound", Terms::bound);
            String position = text("position", NameText::parse);
            Instant time = text("time", JsonReadings::time);
            if (quantity == null || band == null || unit == null || value == null) {
                return null;
            }
            return new Reading(quantity, band, value, unit, bound != null ? bound : Bound.EXACT, position, time);
        }

        private @Nullable Band band() {
            Double from = number("frequencyMHz", Frequencies::inScope);
            Band band = number("frequencyToMHz", to -> Frequencies.between(from != null ? from : to, to));
            return band != null || from == null ? band : Band.at(from);
        }

        private <T> @Nullable T text(String field, Function<String, @Nullable T> parser) {
            return field(field, JsonNode::isTextual, "intake_json_not_text", node -> parser.apply(node.asText()));
        }

        private <T> @Nullable T number(String field, Function<Double, T> parser) {
            return field(field, JsonNode::isNumber, "intake_json_not_number", node -> parser.apply(node.asDouble()));
        }

        private <T> @Nullable T field(
                String field, Predicate<JsonNode> type, String wrongType, Function<JsonNode, @Nullable T> parser) {
            JsonNode node = json.get(field);
            if (node == null || node.isNull()) {
                return null;
            }
            if (!type.test(node)) {
                String shown = node.isValueNode() ? node.toString() : node.isArray() ? "[…]" : "{…}";
                problems.add(place, field, Message.of(wrongType, Texts.quote(shown)));
                return null;
            }
            return problems.attempt(place, field, () -> parser.apply(node));
        }
    }
}
