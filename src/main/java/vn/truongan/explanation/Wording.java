package vn.truongan.explanation;

import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vn.truongan.regulation.Allowance;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.Bound;
import vn.truongan.regulation.Channel;
import vn.truongan.regulation.Level;
import vn.truongan.regulation.Limit;
import vn.truongan.regulation.Reading;
import vn.truongan.regulation.Unit;
import vn.truongan.text.Formats;
import vn.truongan.text.Message;

/** Frequencies, values and times as people write them. Enums have {@link Message#label}. */
public final class Wording {

    /** The unit of the daily steps, and of most meters. */
    static final Unit DENSITY_UNIT = Unit.MICROWATT_PER_CM2;

    private static final int PERCENT_DIGITS = 3;
    private static final double SMALLEST_PERCENT = 0.001;
    private static final int LONGEST_LIST = 6;

    /** With seconds, since contact current is averaged over one. */
    private static final DateTimeFormatter CLOCK =
            DateTimeFormatter.ofPattern("HH:mm:ss").withZone(Formats.VIETNAM);

    private static final Pattern HEIGHT = Pattern.compile("(\\d{1,3}[.,]\\d{1,2}) ?m");

    private Wording() {}

    /** "27,12 MHz", "3 – 30 MHz" or "100 kHz – 3 GHz". */
    public static Message band(Band band) {
        Frequency from = Frequency.of(band.fromMHz());
        Frequency to = Frequency.of(band.toMHz());
        if (band.singleFrequency()) {
            return to.message();
        }
        return Message.of(
                "wording_range", from.unit().equals(to.unit()) ? from.number() : from.message(), to.message());
    }

    /** "Cường độ điện trường ở 27,12 MHz". */
    public static Message channel(Channel channel) {
        return Message.of("wording_channel", channel.quantity(), band(channel.band()));
    }

    /** "&lt; 0,1 µW/cm²". */
    public static Message value(Reading reading) {
        return bounded(reading.bound(), amount(reading.value(), reading.unit()));
    }

    /** A plain height takes the reader's decimal mark; any other position stays as it was written. */
    public static Message position(String written) {
        Matcher height = HEIGHT.matcher(written);
        return height.matches()
                ? Message.of(
                        "position_height", Double.parseDouble(height.group(1).replace(',', '.')))
                : Message.of("verbatim", written);
    }

    /** For a level shown by itself. Beside its limit, use {@link Explanation#checks}, which rounds the two together. */
    public static Message value(Level level) {
        double shown = Rounding.round(level.unit().fromBase(level.value()), digits(level));
        return bounded(level.bound(), amount(shown, level.unit()));
    }

    /** A share or a ratio as a percentage of the limit. Only a passing one reads 100% or less. */
    public static Message percent(double share) {
        if (isVanishing(share)) {
            return bounded(Bound.BELOW, Message.of("wording_percent", SMALLEST_PERCENT));
        }
        return Message.of(
                "wording_percent",
                Rounding.of(share * 100, PERCENT_DIGITS, 100, Limit.exceeds(share, 1))
                        .value());
    }

    public static Message minutes(int minutes) {
        return Message.of("wording_minutes", minutes);
    }

    /** An averaging time: in minutes where they are whole, else in seconds. */
    public static Message duration(double seconds) {
        return seconds >= 60 && seconds % 60 == 0
                ? minutes((int) (seconds / 60))
                : Message.of("wording_seconds", Rounding.round(seconds, Rounding.FEW_DIGITS));
    }

    /** "09/03/2026 08:00:00 – 08:06:00". */
    public static Message period(Instant start, Instant end) {
        if (start.equals(end)) {
            return time(start);
        }
        return Message.of("wording_range", time(start), day(start).equals(day(end)) ? CLOCK.format(end) : time(end));
    }

    /** A clock time that came without a date is kept on the first day of the epoch, which is not shown. */
    static Message time(Instant time) {
        return day(time).equals(LocalDate.EPOCH)
                ? Message.of("verbatim", CLOCK.format(time))
                : Message.of("wording_day_and_clock", day(time), CLOCK.format(time));
    }

    private static LocalDate day(Instant time) {
        return LocalDate.ofInstant(time, Formats.VIETNAM);
    }

    /** A computed power density, given in W/m². */
    public static Message density(double density) {
        return amount(Rounding.round(DENSITY_UNIT.fromBase(density), Rounding.FEW_DIGITS), DENSITY_UNIT);
    }

    /** A power density that never looks as if it belonged to the step below its own. */
    static Message densityAbove(double density, double stepAbove) {
        Rounding shown = Rounding.of(
                DENSITY_UNIT.fromBase(density),
                Rounding.FEW_DIGITS,
                DENSITY_UNIT.fromBase(stepAbove),
                density > stepAbove);
        return amount(shown.value(), DENSITY_UNIT);
    }

    static Message density(Allowance allowance) {
        return densityAbove(allowance.density(), allowance.stepAbove());
    }

    static Message amount(double number, Unit unit) {
        return Message.of("wording_amount", number, unit.symbol());
    }

    static Message bounded(Bound bound, Message amount) {
        return switch (bound) {
            case EXACT -> amount;
            case BELOW -> Message.of("wording_below", amount);
            case ABOVE -> Message.of("wording_above", amount);
        };
    }

    static boolean isVanishing(double share) {
        return share > 0 && share * 100 < SMALLEST_PERCENT;
    }

    static int digits(Level level) {
        return level.basis() == Level.Basis.HIGHEST_READING ? Rounding.ALL_DIGITS : Rounding.FEW_DIGITS;
    }

    static Message bandsOf(List<Channel> channels) {
        return bands(channels.stream().map(Channel::band).distinct().toList());
    }

    static Message bands(List<Band> bands) {
        return list(bands, Wording::band);
    }

    static Message channels(List<Channel> channels) {
        return list(channels, Wording::channel);
    }

    /** A spectrum analyser has dozens of bands, which no sentence should spell out. */
    private static <T> Message list(List<T> items, Function<T, Message> wording) {
        List<Message> first = items.stream().limit(LONGEST_LIST).map(wording).toList();
        return items.size() == first.size()
                ? Message.of("wording_list", first)
                : Message.of("wording_list_and_more", first, items.size() - first.size());
    }

    private record Frequency(double number, String unit) {

        static Frequency of(double mhz) {
            if (mhz < 1) {
                return new Frequency(mhz * 1000, "kHz");
            }
            return mhz < 1000 ? new Frequency(mhz, "MHz") : new Frequency(mhz / 1000, "GHz");
        }

        Message message() {
            return Message.of("wording_amount", number, unit);
        }
    }
}
