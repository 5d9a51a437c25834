package vn.truongan.regulation;

import org.jspecify.annotations.Nullable;

/**
 * One stay under the job rule. The figures are those of the kind judgement if that fails, else of the harsh one.
 *
 * @param jobMinutes the job's minutes at its limited points; at a point that is not limited, its own or 0 if unknown
 * @param allowedMinutes the smallest allowance among those points; null with nothing to count
 * @param limitedPoints how many points were added up; 0 if this one is not limited
 * @param minutesKnown false where {@code jobMinutes} rests on an assumption
 */
public record StayVerdict(
        Verdict verdict,
        int jobMinutes,
        @Nullable Integer allowedMinutes,
        @Nullable String job,
        int limitedPoints,
        boolean minutesKnown) {}
