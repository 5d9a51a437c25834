package vn.truongan.instrument;

import java.util.Optional;
import java.util.stream.Stream;
import vn.truongan.regulation.PlaneWave;
import vn.truongan.regulation.Quantity;
import vn.truongan.regulation.Unit;
import vn.truongan.text.Message;

/** An end of a probe's range, in the unit of its data sheet. */
public record Amount(double value, Unit unit) {

    public Message text() {
        return Message.of("wording_amount", value, unit.symbol());
    }

    /**
     * The same level as a value of the quantity, in its base unit. A field probe's meter also shows power density, as
     * the plane-wave equivalent, so one range holds for both. A range of E says nothing of H.
     */
    Optional<Double> as(Quantity quantity) {
        double base = unit.toBase(value);
        if (unit.fits(quantity)) {
            return Optional.of(base);
        }
        if (quantity == Quantity.S) {
            return strengthIn(unit).map(field -> PlaneWave.density(field, base));
        }
        return unit.fits(Quantity.S)
                ? strengthIn(quantity.baseUnit()).map(field -> PlaneWave.field(field, base))
                : Optional.empty();
    }

    private static Optional<Quantity> strengthIn(Unit unit) {
        return Stream.of(Quantity.E, Quantity.H).filter(unit::fits).findFirst();
    }
}
