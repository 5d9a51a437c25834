package vn.truongan.result;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import vn.truongan.regulation.ShareOverTime;

/**
 * A part of a log.
 *
 * @param measuredSeconds its length without the pauses in it
 */
record LogPeriod(Instant start, Instant end, double measuredSeconds, double mean, double highest) {

    static LogPeriod of(ShareOverTime.Step step) {
        return new LogPeriod(step.start(), step.end(), seconds(step.start(), step.end()), step.share(), step.share());
    }

    static double seconds(Instant from, Instant to) {
        Duration between = Duration.between(from, to);
        return (double) between.toSeconds() + between.toNanosPart() / 1e9;
    }

    /**
     * Joins neighbours while they fit in one of so many equal parts of the log, which leaves at most twice that many.
     * Joining by time and not by count keeps a long pause from being drawn as if it had been measured.
     */
    static List<LogPeriod> joined(List<LogPeriod> periods, int parts) {
        double longest = seconds(periods.get(0).start, periods.get(periods.size() - 1).end) / parts;
        List<LogPeriod> joined = new ArrayList<>();
        LogPeriod current = periods.get(0);
        for (LogPeriod next : periods.subList(1, periods.size())) {
            if (seconds(current.start, next.end) <= longest) {
                current = current.followedBy(next);
            } else {
                joined.add(current);
                current = next;
            }
        }
        joined.add(current);
        return joined;
    }

    private LogPeriod followedBy(LogPeriod next) {
        double seconds = measuredSeconds + next.measuredSeconds;
        double higher = Math.max(highest, next.highest);
        double area = mean * measuredSeconds + next.mean * next.measuredSeconds;
        return new LogPeriod(start, next.end, seconds, seconds == 0 ? higher : area / seconds, higher);
    }
}
