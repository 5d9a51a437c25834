package vn.truongan.regulation.series;

/**
 * One log's part in a sum.
 *
 * @param divisor what each sample is divided by
 * @param idle what the track counts at, before dividing, while it has no sample to hold
 */
public record Track(Log log, double divisor, double idle) {}
