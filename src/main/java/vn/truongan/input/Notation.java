package vn.truongan.input;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.regex.Pattern;
import vn.truongan.intake.value.BadValue;
import vn.truongan.text.Language;
import vn.truongan.text.Message;

/** How numbers and dates are written: people put the day first, programs use ISO dates and a decimal point. */
record Notation(Language language, boolean dayFirst) {

    static final Notation PROGRAM = new Notation(Language.ENGLISH, false);

    private static final DateTimeFormatter DAY_FIRST =
            DateTimeFormatter.ofPattern("d/M/uuuu").withResolverStyle(ResolverStyle.STRICT);
    private static final Pattern STARTS_WITH_DAY = Pattern.compile("\\d{1,2}[./-].*");

    static Notation typedIn(Language language) {
        return new Notation(language, true);
    }

    LocalDate date(String text) {
        try {
            return dayFirst && STARTS_WITH_DAY.matcher(text).matches()
                    ? LocalDate.parse(text.replaceAll("[.-]", "/"), DAY_FIRST)
                    : LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw new BadValue(dayFirst ? Message.of("field_date_day_first") : Message.of("field_date_iso"));
        }
    }
}
