package vn.truongan.intake.value;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vn.truongan.regulation.MeasuredPoint;

/** The time spent at a point in a day. */
public final class Durations {

    /** What a number without a unit counts. */
    public enum Scale {
        MINUTES,
        HOURS,
        UNSTATED
    }

    private static final String MINUTE = "(?:phut|ph|p|minutes?|mins?|')";
    private static final String HOUR = "(?:gio|g|tieng|hours?|hrs?|h)";
    private static final String NUMBER = "(" + Decimals.NUMBER + ") ?";
    private static final Pattern PER_DAY = Pattern.compile(" ?(?:/|per|moi) ?(?:ngay|ca|day|shift)$");
    private static final Pattern IN_MINUTES = Pattern.compile(NUMBER + "(" + MINUTE + ")?");
    private static final Pattern IN_HOURS = Pattern.compile(NUMBER + HOUR + "(?: ?([0-5]?\\d) ?" + MINUTE + "?)?");
    private static final Pattern CLOCK = Pattern.compile("(\\d\\d?):([0-5]\\d)(:00)?");
    private static final int HOURS_PER_DAY = 24;

    private Durations() {}

    /** A part of a minute counts as a whole one, so that a stay is never shortened. */
    public static int minutes(String text, Scale scale, Decimals decimals) {
        double minutes = exactMinutes(text, scale, decimals);
        // A workbook holds 20 minutes as 0.333333333333333 hours, and 10 as 0.166666666666667.
        return inADay(Math.ceil(minutes - 1e-6), text);
    }

    public static int inADay(double minutes, String written) {
        if (!(minutes >= 1 && minutes <= MeasuredPoint.MAX_MINUTES_PER_DAY) || minutes != Math.rint(minutes)) {
            throw BadValue.quoting("intake_minutes_out_of_range", written);
        }
        return (int) minutes;
    }

    private static double exactMinutes(String text, Scale scale, Decimals decimals) {
        String folded = PER_DAY.matcher(Texts.fold(text)).replaceFirst("");
        Matcher minutes = IN_MINUTES.matcher(folded);
        if (minutes.matches()) {
            double number = decimals.read(minutes.group(1)).doubleValue();
            return minutes.group(2) != null ? number : scaled(number, scale, text);
        }
        Matcher hours = IN_HOURS.matcher(folded);
        if (hours.matches()) {
            return 60 * decimals.read(hours.group(1)).doubleValue()
                    + (hours.group(2) == null ? 0 : Integer.parseInt(hours.group(2)));
        }
        // Under a heading in minutes, "2:30" may as well be two minutes and a half.
        Matcher clock = CLOCK.matcher(folded);
        if (clock.matches() && (scale != Scale.MINUTES || clock.group(3) != null)) {
            return 60.0 * Integer.parseInt(clock.group(1)) + Integer.parseInt(clock.group(2));
        }
        throw BadValue.quoting("intake_not_a_duration", text);
    }

    private static double scaled(double number, Scale scale, String text) {
        if (scale == Scale.UNSTATED && number <= HOURS_PER_DAY) {
            throw BadValue.quoting("intake_duration_unit_missing", text);
        }
        return scale == Scale.HOURS ? 60 * number : number;
    }
}
