package vn.truongan.regulation;

/** A unit that a reading may come in. */
public enum Unit {
    V_PER_M("V/m", Dimension.ELECTRIC, 1),
    MILLIVOLT_PER_M("mV/m", Dimension.ELECTRIC, 1e-3),
    KILOVOLT_PER_M("kV/m", Dimension.ELECTRIC, 1e3),
    A_PER_M("A/m", Dimension.MAGNETIC, 1),
    MILLIAMPERE_PER_M("mA/m", Dimension.MAGNETIC, 1e-3),
    // The regulation prints 1 A/m = 1.25 µT, not the physical 1.2566.
    MICROTESLA("µT", Dimension.MAGNETIC, 0.8),
    MILLITESLA("mT", Dimension.MAGNETIC, 800),
    MILLIGAUSS("mG", Dimension.MAGNETIC, 0.08),
    GAUSS("G", Dimension.MAGNETIC, 80),
    W_PER_M2("W/m²", Dimension.POWER_DENSITY, 1),
    MILLIWATT_PER_M2("mW/m²", Dimension.POWER_DENSITY, 1e-3),
    MILLIWATT_PER_CM2("mW/cm²", Dimension.POWER_DENSITY, 10),
    MICROWATT_PER_CM2("µW/cm²", Dimension.POWER_DENSITY, 1e-2),
    MILLIAMPERE("mA", Dimension.CURRENT, 1),
    AMPERE("A", Dimension.CURRENT, 1e3),
    W_PER_KG("W/kg", Dimension.ABSORPTION, 1);

    private enum Dimension {
        ELECTRIC,
        MAGNETIC,
        POWER_DENSITY,
        CURRENT,
        ABSORPTION
    }

    /** In base units: far beyond any meter, yet small enough that no sum of squares overflows. */
    private static final double LARGEST_CREDIBLE = 1e9;

    private final String symbol;
    private final Dimension dimension;
    private final double inBaseUnits;

    Unit(String symbol, Dimension dimension, double inBaseUnits) {
        this.symbol = symbol;
        this.dimension = dimension;
        this.inBaseUnits = inBaseUnits;
    }

    public String symbol() {
        return symbol;
    }

    public boolean fits(Quantity quantity) {
        return dimension == quantity.baseUnit().dimension;
    }

    /** To V/m, A/m, W/m², mA or W/kg. */
    public double toBase(double value) {
        return value * inBaseUnits;
    }

    public double fromBase(double baseValue) {
        return baseValue / inBaseUnits;
    }

    public boolean isAbsurd(double value) {
        return toBase(value) > LARGEST_CREDIBLE;
    }
}
