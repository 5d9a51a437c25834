package vn.truongan.regulation;

/**
 * What all the readings of one channel come to.
 *
 * @param value in the quantity's base unit
 * @param unit the unit that the readings were written in
 * @param positions how many heights or spots were measured
 * @param samples how many of the readings belong to a log
 */
public record Level(
        Channel channel, double value, Unit unit, Bound bound, Basis basis, int readings, int positions, int samples) {

    public enum Basis {
        /** The only reading, or the highest. */
        HIGHEST_READING,
        MEAN_OF_POSITIONS,
        WORST_WINDOW
    }
}
