package vn.truongan.intake.value;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;

/** The units a frequency is written in. */
public enum FrequencyUnit {
    HZ(-6),
    KHZ(-3),
    MHZ(0),
    GHZ(3);

    private final int powerOfTen;

    FrequencyUnit(int powerOfTen) {
        this.powerOfTen = powerOfTen;
    }

    public static Optional<FrequencyUnit> find(String text) {
        return Arrays.stream(values())
                .filter(unit -> unit.name().equalsIgnoreCase(text))
                .findFirst();
    }

    /** Scales in decimal, so that 65 kHz falls exactly on the edge of a table's row. */
    public double toMHz(BigDecimal number) {
        return number.scaleByPowerOfTen(powerOfTen).doubleValue();
    }
}
