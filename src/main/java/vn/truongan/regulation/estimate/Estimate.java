package vn.truongan.regulation.estimate;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.PlaneWave;
import vn.truongan.regulation.Quantity;
import vn.truongan.regulation.RuleSet;

/**
 * How far from an emitter a rule set's limit and daily steps are met.
 *
 * @param toLimit null where the rule set has no limit on fields in the band
 * @param toSteps from the longest stay to the shortest; empty where no daily time applies
 */
public record Estimate(@Nullable Distance toLimit, List<StepDistance> toSteps, double farFieldFromM) {

    /**
     * Where the power density falls to a value.
     *
     * @param density in W/m²
     * @param inFarField whether the formula holds at this distance; if not, only a measurement can tell
     */
    public record Distance(double density, double metres, boolean inFarField) {}

    /** From this distance outwards a stay of so many minutes a day is allowed. */
    public record StepDistance(int minutes, Distance distance) {}

    public static Estimate of(RuleSet rules, Emitter emitter) {
        Distance toLimit = limitDensity(rules, emitter.band())
                .map(density -> distance(emitter, density))
                .orElse(null);
        List<StepDistance> toSteps = Stream.ofNullable(rules.dailyTable())
                .filter(table -> table.appliesTo(emitter.band()))
                .flatMap(table -> table.steps().stream())
                .map(step -> new StepDistance(step.minutes(), distance(emitter, step.upToDensity())))
                .toList();
        return new Estimate(toLimit, toSteps, emitter.farFieldFrom());
    }

    private static Distance distance(Emitter emitter, double density) {
        double metres = emitter.distanceTo(density);
        return new Distance(density, metres, emitter.inFarFieldAt(metres));
    }

    /** The limit on S, or where the band starts below any such limit, the strictest of it and the fields' equivalents. */
    private static Optional<Double> limitDensity(RuleSet rules, Band band) {
        boolean densityLimitedThroughout =
                rules.limit(Quantity.S, Band.at(band.fromMHz())).isPresent();
        return (densityLimitedThroughout ? Stream.of(Quantity.S) : Stream.of(Quantity.E, Quantity.H, Quantity.S))
                .flatMap(field ->
                        rules.limit(field, band).map(limit -> PlaneWave.density(field, limit.value())).stream())
                .min(Comparator.naturalOrder());
    }
}
