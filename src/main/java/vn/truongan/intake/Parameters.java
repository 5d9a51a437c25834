package vn.truongan.intake;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vn.truongan.intake.value.BadValue;
import vn.truongan.intake.value.Decimals;
import vn.truongan.intake.value.Durations;
import vn.truongan.intake.value.Frequencies;
import vn.truongan.intake.value.FrequencyUnit;
import vn.truongan.intake.value.Measure;
import vn.truongan.intake.value.Moment;
import vn.truongan.intake.value.NameText;
import vn.truongan.intake.value.Texts;
import vn.truongan.intake.value.Units;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.Bound;
import vn.truongan.regulation.Quantity;
import vn.truongan.regulation.Unit;

/** The optional parameters of an upload, which supply what a file lacks or leaves ambiguous. */
record Parameters(
        @Nullable String point,
        @Nullable Band frequency,
        @Nullable Integer minutesPerDay,
        @Nullable Character decimalMark,
        @Nullable LocalDate measuredOn,
        List<Floor> floors,
        List<Unit> units,
        @Nullable FrequencyUnit frequencyUnit,
        @Nullable Unit misprintedUnit,
        List<String> ignoredHeadings) {

    /** A comma parts two items only after a unit, since elsewhere it may be a decimal mark. */
    private static final Pattern BETWEEN_ITEMS = Pattern.compile(";|(?<=[\\p{L}²]2?) ?,");

    static Parameters parse(Function<String, @Nullable String> values) {
        Problems problems = new Problems();
        Source source = new Source(values, problems);
        Character mark = source.one("decimal", Parameters::decimalMark);
        Decimals decimals = Decimals.withMark(mark);
        Parameters parameters = new Parameters(
                source.one("point", NameText::parse),
                source.one("frequency", text -> Frequencies.parse(text, FrequencyUnit.MHZ, decimals)),
                source.one("minutesPerDay", text -> Durations.minutes(text, Durations.Scale.MINUTES, decimals)),
                mark,
                source.one("measuredOn", text -> Moment.parse(text).date()),
                source.list(
                        "floor",
                        text -> items(text).map(item -> floor(item, decimals)).toList()),
                source.list("unit", Parameters::units),
                source.one(
                        "unit",
                        text -> items(text)
                                .flatMap(item -> FrequencyUnit.find(item).stream())
                                .findFirst()
                                .orElse(null)),
                source.one("misprintedUnit", text -> Units.fitting(Units.parse(text), Quantity.S)),
                source.list(
                        "ignore",
                        text -> Arrays.stream(text.split(";"))
                                .map(String::strip)
                                .toList()));
        problems.refuseIfAny();
        return parameters;
    }

    private static char decimalMark(String text) {
        return switch (Texts.fold(text)) {
            case "comma" -> ',';
            case "point" -> '.';
            default -> throw BadValue.quoting("intake_decimal_unknown", text);
        };
    }

    private static Floor floor(String text, Decimals decimals) {
        Measure measure = Measure.parse(text, decimals);
        if (measure.value() == null
                || measure.value() == 0
                || measure.unit() == null
                || measure.bound() == Bound.ABOVE) {
            throw BadValue.quoting("intake_not_a_floor", text);
        }
        return new Floor(Measure.credible(measure.value(), measure.unit(), text), measure.unit(), null);
    }

    private static List<Unit> units(String text) {
        List<Unit> units = items(text)
                .filter(item -> FrequencyUnit.find(item).isEmpty())
                .map(Units::parse)
                .distinct()
                .toList();
        if (Arrays.stream(Quantity.values())
                .anyMatch(quantity ->
                        units.stream().filter(unit -> unit.fits(quantity)).count() > 1)) {
            throw BadValue.quoting("intake_units_compete", text);
        }
        return units;
    }

    private static Stream<String> items(String text) {
        return BETWEEN_ITEMS.splitAsStream(text).map(String::strip).filter(item -> !item.isEmpty());
    }

    private record Source(Function<String, @Nullable String> values, Problems problems) {

        <T> @Nullable T one(String name, Function<String, @Nullable T> parser) {
            String text = Texts.clean(Objects.requireNonNullElse(values.apply(name), ""));
            return text.isEmpty() ? null : problems.attempt(Place.NOWHERE, name, () -> parser.apply(text));
        }

        <T> List<T> list(String name, Function<String, List<T>> parser) {
            return Objects.requireNonNullElse(one(name, parser), List.of());
        }
    }
}
