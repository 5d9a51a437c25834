package vn.truongan.regulation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A place where people work, with what was measured there.
 *
 * @param job the group of workers who stay there; blank is none
 * @param sources the bands of the registered transmitters that reach the point; empty without a register
 */
public record MeasuredPoint(
        String name,
        @Nullable Integer minutesPerDay,
        @Nullable Zone zone,
        @Nullable String job,
        List<Reading> readings,
        List<Band> sources) {

    public static final int MAX_MINUTES_PER_DAY = 1440;

    public MeasuredPoint {
        checkMinutes(minutesPerDay);
        job = Names.blankToNull(job);
        readings = List.copyOf(readings);
        sources = List.copyOf(sources);
    }

    static void checkMinutes(@Nullable Integer minutesPerDay) {
        if (minutesPerDay != null && (minutesPerDay < 1 || minutesPerDay > MAX_MINUTES_PER_DAY)) {
            throw new IllegalArgumentException("Not a number of minutes in a day: " + minutesPerDay);
        }
    }
}
