package vn.truongan.regulation;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One value off a meter, in the unit it was written in.
 *
 * @param position a height, or a spot of the 30 cm square; blank is none
 */
public record Reading(
        Quantity quantity,
        Band band,
        double value,
        Unit unit,
        Bound bound,
        @Nullable String position,
        @Nullable Instant time) {

    public Reading {
        if (!unit.fits(quantity)) {
            throw new IllegalArgumentException(unit + " does not measure " + quantity);
        }
        if (!(value >= 0) || unit.isAbsurd(value)) {
            throw new IllegalArgumentException("Not a credible value: " + value + " " + unit);
        }
        position = Names.blankToNull(position);
    }

    public Channel channel() {
        return new Channel(quantity, band);
    }

    public double baseValue() {
        return unit.toBase(value);
    }
}
