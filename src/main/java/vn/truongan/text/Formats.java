package vn.truongan.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.NumberFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.stream.Collectors;

/** How values are written for people. */
public final class Formats {

    /** Dates and clock times are those of Vietnam, wherever the server stands. */
    public static final ZoneId VIETNAM = ZoneId.of("Asia/Ho_Chi_Minh");

    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("dd/MM/yyyy");
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("dd/MM/yyyy HH:mm").withZone(VIETNAM);

    /** Keeps what was typed and drops the noise of binary fractions. Callers round computed values further. */
    private static final MathContext SHOWN_DIGITS = new MathContext(10);

    private Formats() {}

    public static String write(Object value, Language language) {
        if (value instanceof Message message) {
            return message.in(language);
        }
        if (value instanceof Enum<?> constant) {
            return Message.label(constant).in(language);
        }
        if (value instanceof Number number) {
            return number(number.doubleValue(), language);
        }
        if (value instanceof LocalDate date) {
            return date(date);
        }
        if (value instanceof Instant instant) {
            return TIME.format(instant);
        }
        if (value instanceof Collection<?> items) {
            return items.stream().map(item -> write(item, language)).collect(Collectors.joining("; "));
        }
        return value.toString();
    }

    /** The same in both languages. */
    public static String date(LocalDate date) {
        return DATE.format(date);
    }

    private static String number(double value, Language language) {
        NumberFormat format = NumberFormat.getNumberInstance(language.locale());
        if (!Double.isFinite(value)) {
            return format.format(value);
        }
        BigDecimal shown = BigDecimal.valueOf(value).round(SHOWN_DIGITS);
        format.setMaximumFractionDigits(Math.max(0, shown.scale()));
        // "1.500" reads as one and a half to many, so four digits stand ungrouped.
        format.setGroupingUsed(Math.abs(value) >= 10_000);
        return format.format(shown);
    }
}
