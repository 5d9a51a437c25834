package vn.truongan.regulation;

/** In a plane wave S = E²/377 = 377 H². */
public final class PlaneWave {

    private static final double IMPEDANCE_OHMS = 377;

    private PlaneWave() {}

    /** The power density that goes with a value of E, H or S, all in base units. */
    public static double density(Quantity field, double value) {
        return field.power(value) / powerAtUnitDensity(field);
    }

    /** The value of E, H or S that goes with a power density. */
    public static double field(Quantity field, double density) {
        return field.valueOfPower(density * powerAtUnitDensity(field));
    }

    static double powerAtUnitDensity(Quantity field) {
        return switch (field) {
            case E -> IMPEDANCE_OHMS;
            case H -> 1 / IMPEDANCE_OHMS;
            case S -> 1;
            default -> throw new IllegalArgumentException("Not a field: " + field);
        };
    }
}
