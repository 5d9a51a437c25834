package vn.truongan.signal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import vn.truongan.regulation.Bound;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.regulation.Reading;
import vn.truongan.storage.Hashes;

/**
 * Equal for surveys with the same measured values, whatever the points are called, their order, their frequencies and
 * their units: all of that is what a copy would change. Bounds and zeros are left out, as any quiet site has those.
 */
final class ReadingsDigest {
    /** Drops the noise of binary fractions. */
    private static final MathContext AS_WRITTEN = new MathContext(7);

    private ReadingsDigest() {}

    /** Empty where the values are too few or too plain for a match to mean anything. */
    static Optional<String> of(List<MeasuredPoint> points) {
        List<Reading> measured = points.stream()
                .flatMap(point -> point.readings().stream())
                .filter(reading -> reading.bound() == Bound.EXACT && reading.value() > 0)
                .toList();
        if (!areDistinctive(measured)) {
            return Optional.empty();
        }
        // A float is coarse enough to absorb the rounding of a change of unit.
        int[] values = measured.stream()
                .mapToInt(reading -> Float.floatToIntBits((float) reading.baseValue()))
                .sorted()
                .toArray();
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Integer.BYTES);
        bytes.asIntBuffer().put(values);
        return Optional.of(Hashes.of(bytes.array()));
    }

    private static boolean areDistinctive(List<Reading> readings) {
        List<Integer> digits = readings.stream()
                .map(Reading::value)
                .distinct()
                .limit(Thresholds.SIGNIFICANT_DIGITS)
                .map(value -> BigDecimal.valueOf(value)
                        .round(AS_WRITTEN)
                        .stripTrailingZeros()
                        .precision())
                .toList();
        return digits.size() >= Thresholds.DISTINCT_VALUES
                && digits.stream().mapToInt(Integer::intValue).sum() >= Thresholds.SIGNIFICANT_DIGITS;
    }
}
