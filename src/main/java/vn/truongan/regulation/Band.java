package vn.truongan.regulation;

import java.util.Collection;
import java.util.Comparator;

/** A range of frequencies with both ends included. A single frequency is a band whose ends are equal. */
public record Band(double fromMHz, double toMHz) implements Comparable<Band> {

    /** The regulation's scope: 3 kHz to 300 GHz. */
    public static final double MIN_MHZ = 0.003;

    public static final double MAX_MHZ = 300_000;

    private static final Comparator<Band> ORDER =
            Comparator.comparingDouble(Band::fromMHz).thenComparingDouble(Band::toMHz);

    public Band {
        if (!(MIN_MHZ <= fromMHz && fromMHz <= toMHz && toMHz <= MAX_MHZ)) {
            throw new IllegalArgumentException("Not a band within 3 kHz to 300 GHz: " + fromMHz + " to " + toMHz);
        }
    }

    public static Band at(double mhz) {
        return new Band(mhz, mhz);
    }

    public boolean singleFrequency() {
        return fromMHz == toMHz;
    }

    /** Touching counts. */
    public boolean overlaps(Band other) {
        return fromMHz <= other.toMHz && other.fromMHz <= toMHz;
    }

    /** Whether the bands together leave no gap in this one. */
    public boolean coveredBy(Collection<Band> bands) {
        return Spectrum.of(bands).covers(this);
    }

    @Override
    public int compareTo(Band other) {
        return ORDER.compare(this, other);
    }
}
