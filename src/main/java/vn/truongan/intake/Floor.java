package vn.truongan.intake;

import org.jspecify.annotations.Nullable;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.Quantity;
import vn.truongan.regulation.Unit;

/**
 * The least value an instrument can show. "Not detected" is below it.
 *
 * @param band the probe's frequencies; null for all
 */
public record Floor(double value, Unit unit, @Nullable Band band) {

    boolean appliesTo(Quantity quantity, Band measured) {
        return unit.fits(quantity) && (band == null || band.overlaps(measured));
    }
}
