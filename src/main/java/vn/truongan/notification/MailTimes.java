package vn.truongan.notification;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import vn.truongan.text.Formats;

/** When mail leaves. Days and hours are those of Vietnam. */
final class MailTimes {

    /** About a week of tries. */
    static final int MOST_FAILURES = 340;

    private static final LocalTime MORNING = LocalTime.of(7, 0);
    private static final Duration FIRST_PAUSE = Duration.ofMinutes(1);
    private static final int MOST_DOUBLINGS = 5;

    private MailTimes() {}

    /** Of the same day, even if it has passed. */
    static Instant morningOf(Instant moment) {
        return moment.atZone(Formats.VIETNAM).with(MORNING).toInstant();
    }

    static Instant morningAfter(Instant moment) {
        Instant morning = morningOf(moment);
        return moment.isAfter(morning) ? morning.plus(Duration.ofDays(1)) : morning;
    }

    /** A digest sent at night would use up the day's one before its reminders were in. */
    static boolean isTimeForDigests(Instant now) {
        return !now.isBefore(morningOf(now));
    }

    /** One minute after the first failure, doubling up to 32. */
    static Duration pauseAfter(int failures) {
        return FIRST_PAUSE.multipliedBy(1L << Math.min(failures - 1, MOST_DOUBLINGS));
    }
}
