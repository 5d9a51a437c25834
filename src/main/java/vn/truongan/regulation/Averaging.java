package vn.truongan.regulation;

import java.time.Duration;

/** How long E, H and S are averaged above some frequency: minutes / f^exponent, with f in GHz. */
public record Averaging(double aboveMHz, double minutes, double exponent) {

    static Averaging minutes(double minutes) {
        return new Averaging(0, minutes, 0);
    }

    Duration at(double mhz) {
        return Duration.ofNanos(Math.round(60e9 * minutes / Math.pow(mhz / 1000, exponent)));
    }
}
