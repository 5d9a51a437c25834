package vn.truongan.intake.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A transmitter's power as people write it. */
public final class Powers {

    private static final String UNIT = "([km]?w|dbm)(?:atts?)?";
    private static final Pattern POWER = Pattern.compile("(" + Decimals.NUMBER + ") ?(?:" + UNIT + ")?");
    private static final Pattern UNIT_AT_END = Pattern.compile(UNIT + "[ )\\]*]*$", Pattern.CASE_INSENSITIVE);

    /** A level in dBm is no more exact than this. */
    private static final MathContext DIGITS_OF_A_LEVEL = new MathContext(4);

    private static final double MAX_DBM = 200;

    private Powers() {}

    /** As written, since only its case tells mW from MW. */
    public static Optional<String> unitAtEnd(String text) {
        Matcher unit = UNIT_AT_END.matcher(Normalizer.normalize(Texts.clean(text), Normalizer.Form.NFKC));
        return unit.find() ? Optional.of(unit.group(1)) : Optional.empty();
    }

    public static double watts(String text, String unitOtherwise, Decimals decimals) {
        Matcher power = POWER.matcher(Texts.fold(text));
        if (!power.matches()) {
            throw BadValue.quoting("intake_not_a_power", text);
        }
        String unit = unitAtEnd(text).orElse(unitOtherwise);
        if (unit.isEmpty()) {
            throw BadValue.quoting("intake_power_unit_missing", text);
        }
        BigDecimal number = decimals.read(power.group(1));
        if (unit.equalsIgnoreCase("dBm") && number.doubleValue() <= MAX_DBM) {
            return BigDecimal.valueOf(Math.pow(10, number.doubleValue() / 10 - 3))
                    .round(DIGITS_OF_A_LEVEL)
                    .doubleValue();
        }
        int powerOfTen = switch (unit) {
            case "W", "w" -> 0;
            case "kW", "KW", "Kw", "kw" -> 3;
            case "mW" -> -3;
            case "MW" -> 6;
            default -> throw BadValue.quoting("intake_not_a_power", text);
        };
        double watts = number.scaleByPowerOfTen(powerOfTen).doubleValue();
        if (!Double.isFinite(watts)) {
            throw BadValue.quoting("intake_not_a_power", text);
        }
        return watts;
    }
}
