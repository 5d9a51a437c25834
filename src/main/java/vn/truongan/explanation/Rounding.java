package vn.truongan.explanation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** A value and its limit, rounded for reading but never so far that a failing value looks like a passing one. */
record Rounding(double value, double limit) {

    /** Enough for a computed figure. */
    static final int FEW_DIGITS = 4;

    /** As many as {@link Formats} writes, which keeps a value as it was typed. */
    static final int ALL_DIGITS = 10;

    /** Adds digits to both until they compare as the engine found: over the limit, or not. */
    static Rounding of(double value, int valueDigits, double limit, boolean over) {
        for (int digits = Math.min(valueDigits, FEW_DIGITS); digits <= ALL_DIGITS; digits++) {
            Rounding shown = new Rounding(round(value, Math.max(digits, valueDigits)), round(limit, digits));
            if ((shown.value > shown.limit) == over) {
                return shown;
            }
        }
        // The two differ only past the last digit, within or just beyond the engine's tolerance.
        return over
                ? new Rounding(round(value, ALL_DIGITS, RoundingMode.UP), round(limit, ALL_DIGITS, RoundingMode.DOWN))
                : new Rounding(round(limit, ALL_DIGITS), round(limit, ALL_DIGITS));
    }

    static double round(double value, int digits) {
        return round(value, digits, RoundingMode.HALF_UP);
    }

    private static double round(double value, int digits, RoundingMode mode) {
        return BigDecimal.valueOf(value).round(new MathContext(digits, mode)).doubleValue();
    }
}
