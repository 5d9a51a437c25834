package vn.truongan.intake.value;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import vn.truongan.regulation.Bound;
import vn.truongan.regulation.Quantity;
import vn.truongan.regulation.Zone;

/** The words for quantities, zones and bounds, in both languages. */
public final class Terms {

    private static final String E = "(?:e|efield|(?:cuongdo)?dientruong|electric(?:field)?(?:strength)?)+";
    private static final String CURRENT = "(?:i|dong(?:dien)?|camung|induced|current|qua|through|in)*";
    private static final String PEAK = "(?:peak|pulse|dinh|xung)+";

    /** Matched whole against compact text. */
    private static final Map<Quantity, Pattern> QUANTITIES = quantities();

    private static final Pattern NEAR = Pattern.compile("near(field)?|(vung|truong)*gan");
    private static final Pattern FAR = Pattern.compile("far(field)?|(vung|truong)*xa");
    private static final int LONGEST_TERM = 80;

    private Terms() {}

    public static Quantity quantity(String text) {
        return findQuantity(text).orElseThrow(() -> BadValue.quoting("intake_quantity_unknown", text));
    }

    public static Optional<Quantity> findQuantity(String text) {
        String compact = Texts.compact(Texts.shorten(text, LONGEST_TERM));
        return QUANTITIES.entrySet().stream()
                .filter(entry -> entry.getValue().matcher(compact).matches())
                .map(Map.Entry::getKey)
                .findFirst();
    }

    public static Zone zone(String text) {
        String compact = Texts.compact(Texts.shorten(text, LONGEST_TERM));
        if (NEAR.matcher(compact).matches()) {
            return Zone.NEAR;
        }
        if (FAR.matcher(compact).matches()) {
            return Zone.FAR;
        }
        throw BadValue.quoting("intake_zone_unknown", text);
    }

    public static Bound bound(String text) {
        return switch (Texts.fold(text)) {
            case "<", "<=", "≤", "below", "duoi", "nho hon" -> Bound.BELOW;
            case ">", ">=", "≥", "above", "tren", "lon hon" -> Bound.ABOVE;
            case "", "=", "exact" -> Bound.EXACT;
            default -> throw BadValue.quoting("intake_bound_unknown", text);
        };
    }

    private static Map<Quantity, Pattern> quantities() {
        Map<Quantity, Pattern> patterns = new EnumMap<>(Quantity.class);
        for (Quantity quantity : Quantity.values()) {
            patterns.put(quantity, Pattern.compile(spellings(quantity)));
        }
        return patterns;
    }

    private static String spellings(Quantity quantity) {
        return switch (quantity) {
            case E -> E;
            case H -> "(?:h|b|[hb]field|(?:cuongdo)?tutruong|camungtu|magnetic(?:field|fluxdensity)?(?:strength)?)+";
            case S -> "(?:s|p|matdo(?:dong)?(?:nangluong|congsuat)|power(?:flux)?density)+";
            case I_BOTH_FEET -> CURRENT + "(?:bothfeet|(?:ca)?(?:hai|2)(?:ban)?chan)" + CURRENT;
            case I_ONE_FOOT -> CURRENT + "(?:(?:one|each)foot|(?:mot|moi|tung|1)(?:ban)?chan)" + CURRENT;
            case I_CONTACT -> "(?:i|dong(?:dien)?)tiepxuc|i?contact(?:current)?";
            case E_PEAK -> E + PEAK + "e?|" + PEAK + E;
            case I_PEAK -> "(?=.*(?:^i|dong|current))" + CURRENT + PEAK + CURRENT;
            case SAR_WHOLE_BODY -> "sar(?:wholebody|toanthan)|wholebodysar";
            case SAR_1G -> "sar(?:cucbo|local|in)?1g";
            case SAR_LIMB_10G ->
                "sar(?:limbs?|(?:tu|cac)?chi|taychan)(?:10g)?|sar(?:in)?10g(?:(?:ofa)?limbs?|(?:tu|cac)?chi|taychan)";
        };
    }
}
