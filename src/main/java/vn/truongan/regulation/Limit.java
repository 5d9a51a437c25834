package vn.truongan.regulation;

import java.util.List;

/**
 * The strictest limit on one channel, and where it comes from.
 *
 * @param value in the quantity's base unit
 * @param row the frequencies of the table's row
 * @param planeWave whether the row gives only S, and this is its equivalent
 */
public record Limit(
        double value, Citation citation, Band row, boolean planeWave, List<Interpretation> interpretations) {

    private static final double TOLERANCE = 1e-9;

    /** A value equal to its limit passes, even if converting its unit left it a hair above. */
    public static boolean exceeds(double value, double limit) {
        return value > limit * (1 + TOLERANCE);
    }
}
