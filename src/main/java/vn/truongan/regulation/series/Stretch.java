package vn.truongan.regulation.series;

import java.time.Instant;

/** The mean of a sum over some time. A single instant starts and ends at once. */
public record Stretch(Instant start, Instant end, double mean) {}
