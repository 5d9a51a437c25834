package vn.truongan.intake;

import org.jspecify.annotations.Nullable;
import vn.truongan.intake.value.Terms;
import vn.truongan.intake.value.Texts;
import vn.truongan.regulation.Quantity;

/** A cell that names a quantity, perhaps with its unit: "Điện trường (V/m)". */
record QuantityCell(Quantity quantity, @Nullable String unit) {

    static QuantityCell parse(String text) {
        ValueHeading heading = ValueHeading.parse(Texts.shorten(text, Headings.MAX_LENGTH));
        Quantity quantity = heading.quantity();
        if (quantity != null && heading.unit() != null && heading.frequency() == null && heading.position() == null) {
            return new QuantityCell(quantity, heading.unit());
        }
        return new QuantityCell(Terms.quantity(text), null);
    }
}
