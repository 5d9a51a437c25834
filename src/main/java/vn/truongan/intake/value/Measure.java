package vn.truongan.intake.value;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import vn.truongan.intake.grid.Cell;
import vn.truongan.regulation.Bound;
import vn.truongan.regulation.Unit;

/**
 * A value as it is written in a cell: "12,4", "&lt;0,1", "&gt; 200 V/m" or "KPH".
 *
 * @param value null for "not detected", which is below a floor that the cell does not give
 */
public record Measure(
        @Nullable Double value, Bound bound, @Nullable Unit unit) {

    private static final String NOT_DETECTED_WORDS =
            "kph|n\\.? ?d\\.?|khong phat hien(?: duoc| thay)?|not detected|< ?(?:lod|loq|mdl)";
    private static final String SIGN = "([<>]=?|[≤≥])";
    private static final Pattern NOT_DETECTED = Pattern.compile(NOT_DETECTED_WORDS);
    private static final Pattern WITH_FLOOR =
            Pattern.compile("(?:" + NOT_DETECTED_WORDS + ") ?\\((?:<|(?:lod|loq|mdl) ?[=:]?) ?([^()]+)\\)");
    private static final Pattern VALUE = Pattern.compile(SIGN + "? ?([+-]?)(" + Decimals.NUMBER + ") ?([a-z(].*)?");
    private static final Pattern NOT_MEASURED = Pattern.compile("-*|_+|/|n/?a|khong do|chua do|not measured");

    /** A dash or a blank, which is never zero. */
    public static boolean isAbsent(Cell cell) {
        String text = cell.text();
        return text.isEmpty()
                || (!isDigit(text.charAt(0))
                        && NOT_MEASURED.matcher(Texts.fold(text)).matches());
    }

    /** Whether the cell could be a reading, whatever column it stands in. */
    public static boolean isPossible(Cell cell) {
        if (Decimals.isPlain(cell.text())) {
            return true;
        }
        String folded = Texts.fold(cell.text());
        Matcher value = VALUE.matcher(folded);
        if (!value.matches()) {
            return NOT_DETECTED.matcher(folded).lookingAt()
                    && (NOT_DETECTED.matcher(folded).matches()
                            || WITH_FLOOR.matcher(folded).matches());
        }
        String unit = value.group(4);
        return unit == null || Units.find(unit).isPresent() || Units.isMisprint(unit);
    }

    public static Measure parse(String text, Decimals decimals) {
        return parse(text, decimals, null);
    }

    public static Measure parse(String text, Decimals decimals, @Nullable Unit misprintMeans) {
        if (Decimals.isPlain(text)) {
            return new Measure(decimals.read(text).doubleValue(), Bound.EXACT, null);
        }
        String folded = Texts.fold(text);
        Matcher value = VALUE.matcher(folded);
        if (!value.matches()) {
            return notDetected(text, folded, decimals);
        }
        double number = decimals.read(value.group(3)).doubleValue();
        if (value.group(2).equals("-") && number > 0) {
            throw BadValue.quoting("intake_value_negative", text);
        }
        return new Measure(
                number,
                value.group(1) == null ? Bound.EXACT : Terms.bound(value.group(1)),
                value.group(4) == null ? null : Units.parse(value.group(4), misprintMeans));
    }

    public static double credible(double value, Unit unit, String written) {
        if (value < 0) {
            throw BadValue.quoting("intake_value_negative", written);
        }
        if (!Double.isFinite(value) || unit.isAbsurd(value)) {
            throw BadValue.quoting("intake_value_absurd", written);
        }
        return Math.abs(value);
    }

    private static Measure notDetected(String text, String folded, Decimals decimals) {
        Matcher withFloor = WITH_FLOOR.matcher(folded);
        if (withFloor.matches()) {
            return parse("<" + withFloor.group(1), decimals);
        }
        if (NOT_DETECTED.matcher(folded).matches()) {
            return new Measure(null, Bound.BELOW, null);
        }
        throw BadValue.quoting(
                folded.startsWith("#") || folded.startsWith("=") ? "intake_formula" : "intake_not_a_value", text);
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
