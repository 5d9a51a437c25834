package vn.truongan.explanation;

import vn.truongan.regulation.Check;
import vn.truongan.regulation.Level;
import vn.truongan.regulation.Limit;
import vn.truongan.regulation.Unit;
import vn.truongan.text.Message;

/** A channel's value beside its limit, both in the unit that the readings were written in. */
public record Comparison(Message value, Message limit) {

    public static Comparison of(Check.Line line) {
        Level level = line.level();
        Unit unit = level.unit();
        Rounding shown = Rounding.of(
                unit.fromBase(level.value()),
                Wording.digits(level),
                unit.fromBase(line.limit().value()),
                Limit.exceeds(line.share(), 1));
        return new Comparison(
                Wording.bounded(level.bound(), Wording.amount(shown.value(), unit)),
                Wording.amount(shown.limit(), unit));
    }
}
