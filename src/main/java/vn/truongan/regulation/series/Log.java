package vn.truongan.regulation.series;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Samples in order of time. They are kept in primitive arrays because a log may hold millions. */
public final class Log {

    private final long[] seconds;
    private final int[] nanos;
    private final double[] values;

    private Log(int size) {
        seconds = new long[size];
        nanos = new int[size];
        values = new double[size];
    }

    /** The samples may come in any order; those in order are not sorted again. */
    public static <T> Log of(List<T> samples, Function<T, Instant> time, ToDoubleFunction<T> value) {
        Log log = new Log(samples.size());
        boolean ordered = true;
        for (int i = 0; i < log.size(); i++) {
            T sample = samples.get(i);
            Instant at = time.apply(sample);
            log.seconds[i] = at.getEpochSecond();
            log.nanos[i] = at.getNano();
            log.values[i] = value.applyAsDouble(sample);
            ordered &= i == 0 || log.nanosBetween(i - 1, log, i) >= 0;
        }
        return ordered
                ? log
                : of(samples.stream().sorted(Comparator.comparing(time)).toList(), time, value);
    }

    public int size() {
        return values.length;
    }

    double value(int index) {
        return values[index];
    }

    Instant time(int index) {
        return Instant.ofEpochSecond(seconds[index], nanos[index]);
    }

    /** A double, which is exact to the nanosecond over 104 days and, unlike a long, never overflows. */
    double nanosBetween(int index, Log other, int otherIndex) {
        return (double) (other.seconds[otherIndex] - seconds[index]) * 1e9 + (other.nanos[otherIndex] - nanos[index]);
    }
}
