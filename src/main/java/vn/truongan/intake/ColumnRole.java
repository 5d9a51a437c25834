package vn.truongan.intake;

import org.jspecify.annotations.Nullable;
import vn.truongan.regulation.Quantity;

/** What a column holds. */
public enum ColumnRole {
    SERIAL_NUMBER,
    /** A room or a site that groups points. It names the point where no other column does. */
    AREA,
    POINT,
    QUANTITY,
    FREQUENCY,
    FREQUENCY_TO,
    UNIT,
    BOUND,
    POSITION,
    DATE,
    TIME,
    MINUTES_PER_DAY,
    HOURS_PER_DAY,
    ZONE,
    JOB,
    IGNORED,
    /** Values whose quantity is told by another column or by their unit. */
    VALUE,
    E(Quantity.E),
    H(Quantity.H),
    S(Quantity.S),
    I_BOTH_FEET(Quantity.I_BOTH_FEET),
    I_ONE_FOOT(Quantity.I_ONE_FOOT),
    I_CONTACT(Quantity.I_CONTACT),
    E_PEAK(Quantity.E_PEAK),
    I_PEAK(Quantity.I_PEAK),
    SAR_WHOLE_BODY(Quantity.SAR_WHOLE_BODY),
    SAR_1G(Quantity.SAR_1G),
    SAR_LIMB_10G(Quantity.SAR_LIMB_10G);

    private final @Nullable Quantity quantity;

    ColumnRole() {
        this(null);
    }

    ColumnRole(@Nullable Quantity quantity) {
        this.quantity = quantity;
    }

    static ColumnRole of(Quantity quantity) {
        return valueOf(quantity.name());
    }

    @Nullable
    Quantity quantity() {
        return quantity;
    }

    boolean holdsValues() {
        return this == VALUE || quantity != null;
    }
}
