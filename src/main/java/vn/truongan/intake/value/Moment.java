package vn.truongan.intake.value;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import vn.truongan.text.Formats;

/** A date, a clock time or both, as written. Dates have the day or the year first. */
public record Moment(
        @Nullable LocalDate date,
        @Nullable LocalTime clock,
        @Nullable ZoneOffset offset) {

    public static final Moment NONE = new Moment(null, null, null);

    private static final Pattern DATE =
            Pattern.compile("(?<![\\d:.])(\\d{4}|\\d\\d?)([/.-])(\\d\\d?)\\2(\\d{4}|\\d\\d?)(?!\\d)");
    private static final Pattern CLOCK = Pattern.compile("(\\d\\d?)(?::(?=\\d)| ?(?:h|gio|g) ?)(\\d\\d)?(?: ?phut)?"
            + "(?::(\\d\\d)(?:[.,](\\d{1,9}))?)? ?(am|pm|sa|ch)? ?(z|[+-]\\d\\d(?::?\\d\\d)?)?");
    private static final Pattern JOINT = Pattern.compile("^[t ,]+|(?:[ ,-]|ngay)+$");
    private static final int LONGEST = 60;
    private static final int FIRST_YEAR = 1970;
    private static final int LAST_YEAR = 2199;

    public static Moment parse(String text) {
        String folded = Texts.fold(Texts.shorten(text, LONGEST));
        try {
            Matcher date = DATE.matcher(folded);
            if (!date.find()) {
                return withClock(null, folded);
            }
            String rest = folded.substring(0, date.start()) + folded.substring(date.end());
            rest = JOINT.matcher(rest).replaceAll("");
            return rest.isEmpty() ? new Moment(date(date), null, null) : withClock(date(date), rest);
        } catch (DateTimeException e) {
            throw BadValue.quoting("intake_not_a_time", text);
        }
    }

    /** Takes what this lacks from another cell. */
    public Moment or(Moment other) {
        Moment timed = clock != null ? this : other;
        return new Moment(date != null ? date : other.date, timed.clock, timed.offset);
    }

    /** A date with no clock time is no time. A time with no offset is Vietnam's. */
    @Nullable
    public Instant instant(LocalDate dateIfNone) {
        if (clock == null) {
            return null;
        }
        return clock.atDate(date != null ? date : dateIfNone)
                .atZone(offset != null ? offset : Formats.VIETNAM)
                .toInstant();
    }

    private static LocalDate date(Matcher date) {
        boolean yearFirst = date.group(1).length() == 4;
        String yearText = date.group(yearFirst ? 1 : 4);
        int year = Integer.parseInt(yearText) + (yearText.length() == 2 ? 2000 : 0);
        if (year < FIRST_YEAR || year > LAST_YEAR) {
            throw new DateTimeException("No survey's year");
        }
        return LocalDate.of(year, Integer.parseInt(date.group(3)), Integer.parseInt(date.group(yearFirst ? 4 : 1)));
    }

    private static Moment withClock(@Nullable LocalDate date, String text) {
        Matcher clock = CLOCK.matcher(text);
        if (!clock.matches()) {
            throw new DateTimeException("No clock time");
        }
        int hour = number(clock.group(1));
        if (clock.group(5) != null) {
            boolean afternoon =
                    hour > 12 || clock.group(5).equals("pm") || clock.group(5).equals("ch");
            hour = hour > 12 ? hour : hour % 12 + (afternoon ? 12 : 0);
        }
        int nanos = clock.group(4) == null ? 0 : number((clock.group(4) + "00000000").substring(0, 9));
        ZoneOffset offset =
                clock.group(6) == null ? null : ZoneOffset.of(clock.group(6).toUpperCase(Locale.ROOT));
        return new Moment(date, LocalTime.of(hour, number(clock.group(2)), number(clock.group(3)), nanos), offset);
    }

    private static int number(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
