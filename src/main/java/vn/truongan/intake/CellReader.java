package vn.truongan.intake;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import vn.truongan.intake.grid.Cell;
import vn.truongan.intake.value.BadValue;
import vn.truongan.intake.value.Decimals;
import vn.truongan.intake.value.Durations;
import vn.truongan.intake.value.Frequencies;
import vn.truongan.intake.value.FrequencyUnit;
import vn.truongan.intake.value.Moment;
import vn.truongan.intake.value.NameText;
import vn.truongan.intake.value.Powers;
import vn.truongan.intake.value.Terms;
import vn.truongan.intake.value.Texts;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.Zone;
import vn.truongan.text.Message;

/**
 * Reads the cells of a list as those of readings are read. Each method may throw {@link BadValue}. A unit stands in the
 * cell or in its heading, or else is the one assumed, which may be empty.
 */
public final class CellReader {

    private static final Pattern COUNT =
            Pattern.compile("(" + Decimals.NUMBER + ") ?(?:nguoi|thang|people|persons?|workers?|months?)?");
    private static final Pattern HOURS = Pattern.compile("gio(?!i)|tieng|hour|\\bh(?:rs?)?\\b");
    private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

    private final Decimals decimals;

    public CellReader(@Nullable Character decimalMark) {
        this.decimals = Decimals.withMark(decimalMark);
    }

    /** The mark that would settle the numbers refused so far, if all the others agree on one. */
    public Optional<Character> markLearnt() {
        return decimals.markLearnt();
    }

    public double count(Cell cell) {
        Matcher count = COUNT.matcher(Texts.fold(cell.text()));
        if (!count.matches()) {
            throw BadValue.quoting("intake_not_a_number", cell.text());
        }
        return decimals.forCell(cell).read(count.group(1)).doubleValue();
    }

    public Band band(Cell cell, String heading, String assumedUnit) {
        FrequencyUnit unit = Headings.frequencyUnit(heading)
                .or(() -> FrequencyUnit.find(assumedUnit))
                .orElse(null);
        return Frequencies.parse(cell.text(), unit, decimals.forCell(cell));
    }

    public double watts(Cell cell, String heading, String assumedUnit) {
        return Powers.watts(cell.text(), Powers.unitAtEnd(heading).orElse(assumedUnit), decimals.forCell(cell));
    }

    public int minutes(Cell cell, String heading, String assumedUnit) {
        Durations.Scale scale = scale(heading).or(() -> scale(assumedUnit)).orElse(Durations.Scale.UNSTATED);
        return Durations.minutes(cell.text(), scale, decimals.forCell(cell));
    }

    public static LocalDate date(Cell cell) {
        try {
            // A machine may be older than any survey.
            LocalDate date = ISO_DATE.matcher(cell.text()).matches()
                    ? LocalDate.parse(cell.text())
                    : Moment.parse(cell.text()).date();
            return Optional.ofNullable(date).orElseThrow(() -> notADate(cell));
        } catch (BadValue | DateTimeException e) {
            throw notADate(cell);
        }
    }

    public static Zone zone(Cell cell) {
        return Terms.zone(cell.text());
    }

    /** "nt", "như trên" and the like. */
    public static boolean isDitto(Cell cell) {
        return RowLabels.isDitto(cell);
    }

    /** Why the text seems to have lost its accents in another encoding, if it does. */
    public static Optional<Message> garbling(String text) {
        return NameText.garbling(text);
    }

    private static BadValue notADate(Cell cell) {
        return BadValue.quoting("intake_not_a_date", cell.text());
    }

    private static Optional<Durations.Scale> scale(String words) {
        if (Headings.namesMinutes(words)) {
            return Optional.of(Durations.Scale.MINUTES);
        }
        return HOURS.matcher(Texts.fold(words).replace('_', ' ')).find()
                ? Optional.of(Durations.Scale.HOURS)
                : Optional.empty();
    }
}
