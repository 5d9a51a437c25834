package vn.truongan.regulation;

import java.time.Instant;

/**
 * The worst stretch of a log.
 *
 * @param averagingSeconds the length that the rule set asks for; a short log gives less, a single instant none
 */
public record Window(Instant start, Instant end, double averagingSeconds) {}
