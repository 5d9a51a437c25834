package vn.truongan.intake.value;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vn.truongan.regulation.Quantity;
import vn.truongan.regulation.Unit;
import vn.truongan.text.Message;

/** The usual spellings of units. */
public final class Units {

    private static final Pattern PUNCTUATION =
            Pattern.compile("per|[ /^·.*_()\\[\\]]|(?<=m|kg)\\^?-1|(?<=m)\\^?-(?=2)");

    /** The regulation prints this where it means W/m² (Table 1) and µW/cm² (Table 2). */
    private static final String MISPRINT = "wcm2";

    private static final Map<String, Unit> BY_KEY = byKey();

    private Units() {}

    public static Unit parse(String text) {
        return find(text)
                .orElseThrow(() ->
                        BadValue.quoting(isMisprint(text) ? "intake_unit_misprint" : "intake_unit_unknown", text));
    }

    /** The misprint is read only as a person has said it should be. */
    public static Unit parse(String text, @Nullable Unit misprintMeans) {
        return misprintMeans != null && isMisprint(text) ? misprintMeans : parse(text);
    }

    public static Optional<Unit> find(String text) {
        return Optional.ofNullable(BY_KEY.get(key(text)));
    }

    static boolean isMisprint(String text) {
        return key(text).equals(MISPRINT);
    }

    public static Unit fitting(Unit unit, Quantity quantity) {
        if (!unit.fits(quantity)) {
            List<String> symbols = Arrays.stream(Unit.values())
                    .filter(other -> other.fits(quantity))
                    .map(Unit::symbol)
                    .toList();
            throw new BadValue(Message.of("intake_unit_misfit", unit.symbol(), quantity.name(), symbols));
        }
        return unit;
    }

    /** A current or a SAR is one of several quantities, so its unit does not tell which. */
    public static Optional<Quantity> fieldOf(Unit unit) {
        return Stream.of(Quantity.E, Quantity.H, Quantity.S).filter(unit::fits).findFirst();
    }

    private static String key(String text) {
        String spelt = Texts.fold(text)
                .replace("micro", "u")
                .replace("mcw", "uw")
                .replace("㎡", "m2")
                .replace("㎠", "cm2");
        return PUNCTUATION.matcher(spelt).replaceAll("");
    }

    private static Map<String, Unit> byKey() {
        Map<String, Unit> units = new HashMap<>(Map.of("gauss", Unit.GAUSS, "utesla", Unit.MICROTESLA));
        Arrays.stream(Unit.values()).forEach(unit -> units.put(key(unit.symbol()), unit));
        return Map.copyOf(units);
    }
}
