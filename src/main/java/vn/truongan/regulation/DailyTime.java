package vn.truongan.regulation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Step 7: how long a day people may stay at a point, and whether they keep to it.
 *
 * @param asWritten null where only the harsh judgement has something to count
 * @param kind with each "&lt; x" taken as 0; null when {@code asWritten} is
 * @param harsh with every equivalent that may apply; null where a meter was over its range
 * @param worstWindow of the density as written; null where that comes from spot readings
 */
public record DailyTime(
        StayVerdict stay,
        Citation citation,
        @Nullable Allowance asWritten,
        @Nullable Allowance kind,
        @Nullable Allowance harsh,
        List<Line> lines,
        @Nullable Window worstWindow,
        List<Interpretation> interpretations) {

    /**
     * One channel by itself.
     *
     * @param density its power density or plane-wave equivalent, in W/m²
     * @param harshOnly whether it is an equivalent that counts only in the harsh judgement
     */
    public record Line(Level level, double density, boolean harshOnly) {}
}
