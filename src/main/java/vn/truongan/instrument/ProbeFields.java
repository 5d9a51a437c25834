package vn.truongan.instrument;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.input.Fields;
import vn.truongan.intake.value.BadValue;
import vn.truongan.intake.value.Frequencies;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.Quantity;
import vn.truongan.regulation.Unit;
import vn.truongan.text.Message;

/** Reads a probe from a form or a JSON body. */
final class ProbeFields {

    /** A hundredfold in power: more is a percentage typed as decibels. */
    private static final double MAX_UNCERTAINTY_DB = 20;

    private static final double MAX_VALUE = 1e9;
    private static final Band STAND_IN = Band.at(Band.MIN_MHZ);

    private ProbeFields() {}

    static Probe read(UUID id, Fields fields) {
        // A form may hold the instrument's name too.
        String name = fields.text(fields.isTyped() ? "probeName" : "name", 200);
        List<Quantity> quantities = quantities(fields);
        Band band = band(fields);
        Amount floor = amount(fields, "floor", "floorUnit", quantities);
        Amount top = amount(fields, "top", "topUnit", quantities);
        if (floor != null
                && top != null
                && quantities.stream().anyMatch(quantity -> isReversed(floor, top, quantity))) {
            fields.reject("top", Message.of("instrument_top_under_floor"));
        }
        Double uncertainty =
                fields.has("uncertaintyDb") ? fields.positiveNumber("uncertaintyDb", MAX_UNCERTAINTY_DB) : null;
        return new Probe(id, name, quantities, band, floor, top, uncertainty);
    }

    /** As a form shows it. */
    static Map<String, Object> of(Probe probe) {
        Map<String, Object> values = new HashMap<>(
                Map.of("probeName", probe.name(), "quantities", probe.quantities(), "frequency", probe.frequencies()));
        put(values, "floor", "floorUnit", probe.floor());
        put(values, "top", "topUnit", probe.top());
        Optional.ofNullable(probe.uncertaintyDb()).ifPresent(decibels -> values.put("uncertaintyDb", decibels));
        return values;
    }

    private static void put(Map<String, Object> values, String name, String unitName, @Nullable Amount amount) {
        if (amount != null) {
            values.put(name, amount.value());
            values.put(unitName, amount.unit().symbol());
        }
    }

    private static List<Quantity> quantities(Fields fields) {
        List<Quantity> known = List.of(Quantity.values());
        if (!fields.has("quantities")) {
            fields.reject("quantities", Message.of("instrument_no_quantity"));
        } else if (!known.stream().map(Quantity::name).toList().containsAll(fields.all("quantities"))) {
            fields.reject(
                    "quantities",
                    Message.of(
                            "field_one_of", known.stream().map(Quantity::name).toList()));
        }
        return fields.someOf("quantities", known, Quantity::name).stream()
                .sorted()
                .toList();
    }

    /** A person writes a band in one box, with any unit; a program gives its ends as numbers. */
    private static Band band(Fields fields) {
        if (fields.isTyped()) {
            return frequency(fields, "frequency");
        }
        double from = frequency(fields, "frequencyMHz").fromMHz();
        double to = frequency(fields, "frequencyToMHz").toMHz();
        if (to < from) {
            fields.reject("frequencyToMHz", Message.of("instrument_reversed_band"));
            return STAND_IN;
        }
        return new Band(from, to);
    }

    private static Band frequency(Fields fields, String name) {
        return fields.read(name, STAND_IN, text -> Frequencies.parse(text, fields.language()));
    }

    /** It must hold for every quantity of the probe, or a reading of another would escape it. */
    private static @Nullable Amount amount(Fields fields, String name, String unitName, List<Quantity> quantities) {
        if (!fields.has(name)) {
            return null;
        }
        Amount amount = new Amount(
                fields.positiveNumber(name, MAX_VALUE), fields.read(unitName, Unit.V_PER_M, ProbeFields::unit));
        for (Quantity quantity : quantities) {
            Optional<Double> level = amount.as(quantity);
            if (level.isEmpty()) {
                fields.reject(
                        unitName,
                        Message.of("instrument_unit_misfits", amount.unit().symbol(), quantity));
            } else if (quantity.baseUnit().isAbsurd(level.get())) {
                fields.reject(name, Message.of("instrument_absurd_range"));
            }
        }
        return amount;
    }

    private static boolean isReversed(Amount floor, Amount top, Quantity quantity) {
        return floor.as(quantity)
                .flatMap(least -> top.as(quantity).map(most -> most <= least))
                .orElse(false);
    }

    private static Unit unit(String text) {
        return Arrays.stream(Unit.values())
                .filter(unit -> plain(unit.symbol()).equals(plain(text)))
                .findFirst()
                .orElseThrow(() -> new BadValue(Message.of(
                        "field_one_of",
                        Arrays.stream(Unit.values()).map(Unit::symbol).toList())));
    }

    /** "µW/cm²" as "uW/cm2". */
    private static String plain(String symbol) {
        return Normalizer.normalize(symbol, Normalizer.Form.NFKC).replace('μ', 'u');
    }
}
