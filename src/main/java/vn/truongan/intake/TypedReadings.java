package vn.truongan.intake;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import vn.truongan.intake.grid.Cell;
import vn.truongan.intake.value.BadValue;
import vn.truongan.intake.value.Decimals;
import vn.truongan.intake.value.Durations;
import vn.truongan.intake.value.Frequencies;
import vn.truongan.intake.value.FrequencyUnit;
import vn.truongan.intake.value.Measure;
import vn.truongan.intake.value.Moment;
import vn.truongan.intake.value.NameText;
import vn.truongan.intake.value.Terms;
import vn.truongan.intake.value.Texts;
import vn.truongan.intake.value.Units;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.regulation.Quantity;
import vn.truongan.regulation.Reading;
import vn.truongan.regulation.Unit;
import vn.truongan.text.Language;
import vn.truongan.text.Message;

/** Readings typed in a grid or a calculator. */
public final class TypedReadings {

    /** The fields that people type. A row's lists always have something chosen, even if it is not used. */
    private static final List<String> TYPED =
            List.of("point", "frequency", "value", "position", "time", "minutesPerDay", "job");

    private final Problems problems;
    private final Points points;
    private final Map<String, String> row;
    private final Place place;
    private final Decimals decimals;

    private TypedReadings(Problems problems, Points points, Map<String, String> row, Place place, Language language) {
        this.problems = problems;
        this.points = points;
        this.row = row;
        this.place = place;
        this.decimals = Decimals.typedIn(language);
    }

    /**
     * Refuses with every problem at once: its row is the place in the list, from 1, and its field the key. Rows with
     * nothing typed are skipped, and so are those with a dash for the value.
     *
     * @param rows with the keys point, quantity, frequency, value, unit, position, time, minutesPerDay, zone and job
     */
    public static List<MeasuredPoint> read(List<Map<String, String>> rows, Language language) {
        Problems problems = new Problems();
        Points points = new Points();
        for (int i = 0; i < rows.size(); i++) {
            new TypedReadings(problems, points, rows.get(i), Place.inList(i), language).readRow();
        }
        if (problems.count() == 0 && points.isEmpty()) {
            problems.add(Place.inList(0), "value", Message.of("intake_nothing_typed"));
        }
        problems.refuseIfAny();
        return points.finish(null);
    }

    private void readRow() {
        if (TYPED.stream().allMatch(key -> text(key).isEmpty())) {
            return;
        }
        String name = required("point", NameText::parse);
        PointDraft point = name != null ? points.named(name) : new PointDraft("");
        boolean notMeasured = !text("value").isEmpty() && Measure.isAbsent(Cell.of(text("value")));
        Reading reading = notMeasured ? null : reading();
        optional(
                "minutesPerDay",
                text -> point.stateMinutes(Durations.minutes(text, Durations.Scale.MINUTES, decimals)));
        optional("zone", text -> point.stateZone(Terms.zone(text)));
        optional("job", text -> point.stateJob(NameText.parse(text)));
        if (reading != null) {
            points.add(point, reading);
        }
    }

    private @Nullable Reading reading() {
        Quantity quantity = required("quantity", Terms::quantity);
        Band band = required("frequency", text -> Frequencies.parse(text, FrequencyUnit.MHZ, decimals));
        Unit unit = required(
                "unit", text -> quantity == null ? Units.parse(text) : Units.fitting(Units.parse(text), quantity));
        Measure measure = required("value", text -> measure(text, unit));
        String position = optional("position", NameText::parse);
        Instant time = optional("time", text -> Moment.parse(text).instant(LocalDate.EPOCH));
        Double value = measure == null ? null : measure.value();
        if (quantity == null || band == null || unit == null || measure == null || value == null) {
            return null;
        }
        return new Reading(quantity, band, value, unit, measure.bound(), position, time);
    }

    private Measure measure(String text, @Nullable Unit unit) {
        Measure measure = Measure.parse(text, decimals);
        if (measure.value() == null) {
            throw BadValue.quoting("intake_typed_floor_missing", text);
        }
        if (unit != null && measure.unit() != null && measure.unit() != unit) {
            throw new BadValue(Message.of("intake_cells_disagree", Texts.quote(text), unit.symbol()));
        }
        Measure.credible(measure.value(), unit != null ? unit : Unit.V_PER_M, text);
        return measure;
    }

    private <T> @Nullable T required(String key, Function<String, @Nullable T> parser) {
        if (text(key).isEmpty()) {
            problems.add(place, key, Message.of("intake_required"));
        }
        return optional(key, parser);
    }

    private <T> @Nullable T optional(String key, Function<String, @Nullable T> parser) {
        String text = text(key);
        return text.isEmpty() ? null : problems.attempt(place, key, () -> parser.apply(text));
    }

    private String text(String key) {
        return Texts.clean(Objects.requireNonNullElse(row.get(key), ""));
    }
}
