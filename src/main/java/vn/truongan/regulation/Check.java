package vn.truongan.regulation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The sum of some channels' shares, which may not exceed 1. Each peak channel is a check of its own.
 *
 * @param ratio the sum, with each bounded value taken as written
 * @param leastRatio the sum with each "&lt; x" taken as 0
 * @param worstWindow null where the ratio comes from spot readings
 */
public record Check(
        CheckKind kind,
        Verdict verdict,
        double ratio,
        double leastRatio,
        List<Line> lines,
        @Nullable Window worstWindow,
        List<Interpretation> interpretations) {

    /** One channel judged by itself. Logs peak at different times, so their shares need not add up to the ratio. */
    public record Line(Level level, Limit limit, double share) {}
}
