package vn.truongan.regulation;

import java.util.List;

/**
 * The minutes a day allowed at each power density. Above the last step no stay is allowed.
 *
 * @param fromMHz the table applies to a band that reaches this frequency
 * @param steps from the lowest density up
 */
public record DailyTable(Citation citation, double fromMHz, List<Step> steps) {

    /** A point allowed this long does not limit the working day. */
    public static final int FULL_DAY_MINUTES = 480;

    /** Allows some minutes at a density up to and including one in W/m². */
    public record Step(double upToDensity, int minutes) {}

    static Step upTo(double density, Unit unit, int minutes) {
        return new Step(unit.toBase(density), minutes);
    }

    public boolean appliesTo(Band band) {
        return band.toMHz() >= fromMHz;
    }

    Allowance allowance(double density) {
        double above = 0;
        for (Step step : steps) {
            if (!Limit.exceeds(density, step.upToDensity())) {
                return new Allowance(density, above, step.upToDensity(), step.minutes());
            }
            above = step.upToDensity();
        }
        return new Allowance(density, above, null, 0);
    }
}
