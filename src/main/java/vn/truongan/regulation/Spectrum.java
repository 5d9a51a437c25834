package vn.truongan.regulation;

import java.util.Collection;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The union of some bands, which answers each question in logarithmic time. */
final class Spectrum {

    /** Stretches that do not touch, from lower to upper edge. */
    private final NavigableMap<Double, Double> stretches = new TreeMap<>();

    private Spectrum() {}

    static Spectrum of(Collection<Band> bands) {
        Spectrum spectrum = new Spectrum();
        bands.stream().sorted().forEachOrdered(spectrum::append);
        return spectrum;
    }

    boolean covers(Band band) {
        return reaches(band.fromMHz(), band.toMHz());
    }

    boolean overlaps(Band band) {
        return reaches(band.toMHz(), band.fromMHz());
    }

    private boolean reaches(double startingBy, double endingFrom) {
        Map.Entry<Double, Double> stretch = stretches.floorEntry(startingBy);
        return stretch != null && stretch.getValue() >= endingFrom;
    }

    private void append(Band band) {
        Map.Entry<Double, Double> last = stretches.lastEntry();
        boolean joinsLast = last != null && band.fromMHz() <= last.getValue();
        stretches.merge(joinsLast ? stretches.lastKey() : band.fromMHz(), band.toMHz(), Math::max);
    }
}
