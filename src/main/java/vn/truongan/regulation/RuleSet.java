package vn.truongan.regulation;

import java.time.Duration;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One standard's limits, as data. {@link RuleSets} has them all.
 *
 * @param version changes whenever a figure or a step of judging does, since issued surveys record it
 * @param fieldAveraging from the lowest frequency up
 * @param interpretations those that this rule set rests on
 */
public record RuleSet(
        String id,
        String version,
        List<LimitTable> tables,
        List<Averaging> fieldAveraging,
        @Nullable DailyTable dailyTable,
        List<Interpretation> interpretations) {

    private static final Duration USUAL_WINDOW = Duration.ofMinutes(6);
    private static final Duration CONTACT_WINDOW = Duration.ofSeconds(1);

    /** Step 1: the strictest limit found anywhere in the band. */
    public Optional<Limit> limit(Quantity quantity, Band band) {
        return tables.stream()
                .flatMap(table -> table.limits(quantity, band))
                .min(Comparator.comparingDouble(Limit::value));
    }

    /** The limit over frequency, from the lowest up; empty for a quantity that has none. */
    public List<LimitTable.Segment> curve(Quantity quantity) {
        return tables.stream()
                .flatMap(table -> table.curve(quantity))
                .sorted(Comparator.comparing(LimitTable.Segment::band))
                .toList();
    }

    /** The time over which a log is averaged; for a band, the shortest in it. Peaks are never averaged. */
    public Duration window(Quantity quantity, Band band) {
        if (!quantity.isField()) {
            return quantity == Quantity.I_CONTACT ? CONTACT_WINDOW : USUAL_WINDOW;
        }
        return fieldAveraging.stream()
                .filter(averaging -> band.toMHz() > averaging.aboveMHz())
                .reduce((lower, higher) -> higher)
                .orElseThrow()
                .at(band.toMHz());
    }

    /** Those of the candidates that this rule set rests on, once each and in order. */
    List<Interpretation> restingOn(Collection<Interpretation> candidates) {
        return interpretations.stream().filter(candidates::contains).toList();
    }
}
