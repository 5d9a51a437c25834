package vn.truongan.regulation.estimate;

import org.jspecify.annotations.Nullable;
import vn.truongan.regulation.Band;

/**
 * A transmitter and its antenna, seen along the main beam: S = F·P·G / (4πR²), as in FCC OET Bulletin 65.
 *
 * @param powerW into the antenna while transmitting
 * @param duty the part of the time that it transmits, above 0 and up to 1
 * @param antennaSizeM the antenna's largest dimension, if known
 */
public record Emitter(
        Band band,
        double powerW,
        double duty,
        double gainDbi,
        boolean groundReflection,
        @Nullable Double antennaSizeM) {

    /** Bounds that no real installation reaches and that keep every result finite. */
    public static final double MAX_POWER_W = 1e9;

    public static final double MIN_GAIN_DBI = -50;
    public static final double MAX_GAIN_DBI = 100;
    public static final double MAX_ANTENNA_SIZE_M = 10_000;

    /** The ground may raise the field strength 1.6 times. */
    private static final double GROUND_REFLECTION = 1.6 * 1.6;

    private static final double WAVELENGTH_AT_1_MHZ = 299.792458;

    /** On the low side for a dish, which errs towards a larger antenna and so a longer near field. */
    private static final double APERTURE_EFFICIENCY = 0.5;

    public Emitter {
        require(powerW > 0 && powerW <= MAX_POWER_W, "power", powerW);
        require(duty > 0 && duty <= 1, "duty", duty);
        require(gainDbi >= MIN_GAIN_DBI && gainDbi <= MAX_GAIN_DBI, "gain", gainDbi);
        if (antennaSizeM != null) {
            require(antennaSizeM > 0 && antennaSizeM <= MAX_ANTENNA_SIZE_M, "antenna size", antennaSizeM);
        }
    }

    /** In W/m². */
    public double densityAt(double metres) {
        require(metres > 0, "distance", metres);
        return densityAtOneMetre() / (metres * metres);
    }

    /** The metres beyond which the power density is under one given in W/m². */
    public double distanceTo(double density) {
        require(density > 0, "power density", density);
        return Math.sqrt(densityAtOneMetre() / density);
    }

    /**
     * The metres from which the formula holds: the larger of one wavelength and 2D²/λ, at the worse end of the band.
     * An unknown size D is that of a dish with the same gain; a long, thin antenna reaches further than that.
     */
    public double farFieldFrom() {
        return Math.max(farFieldFrom(band.fromMHz()), farFieldFrom(band.toMHz()));
    }

    public boolean inFarFieldAt(double metres) {
        return metres >= farFieldFrom();
    }

    private double farFieldFrom(double mhz) {
        double wavelength = WAVELENGTH_AT_1_MHZ / mhz;
        double size =
                antennaSizeM != null ? antennaSizeM : wavelength / Math.PI * Math.sqrt(gain() / APERTURE_EFFICIENCY);
        return Math.max(wavelength, 2 * size * size / wavelength);
    }

    private double densityAtOneMetre() {
        return (groundReflection ? GROUND_REFLECTION : 1) * powerW * duty * gain() / (4 * Math.PI);
    }

    private double gain() {
        return Math.pow(10, gainDbi / 10);
    }

    private static void require(boolean credible, String what, double value) {
        if (!credible) {
            throw new IllegalArgumentException("Not a credible " + what + ": " + value);
        }
    }
}
