package vn.truongan.intake;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vn.truongan.intake.grid.TextFile;
import vn.truongan.intake.value.BadValue;
import vn.truongan.intake.value.Decimals;
import vn.truongan.intake.value.Frequencies;
import vn.truongan.intake.value.Measure;
import vn.truongan.intake.value.Numbers;
import vn.truongan.intake.value.Texts;
import vn.truongan.intake.value.Units;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.Bound;
import vn.truongan.regulation.Quantity;
import vn.truongan.regulation.Reading;
import vn.truongan.regulation.Unit;
import vn.truongan.text.Formats;
import vn.truongan.text.Language;
import vn.truongan.text.Message;

/** Takes a meter's records into the import, with the checks that all meters share. */
final class MeterRecords {

    /** The least and the greatest value that a probe shows, where its log states them. */
    record Range(@Nullable Double floor, @Nullable Double top) {

        static final Range UNKNOWN = new Range(null, null);
    }

    /** Meters write no thousands marks, so either mark is the decimal one. */
    private static final Decimals DECIMALS = Decimals.withMark('.');

    private final Intake intake;
    private final PointDraft point;
    private final Memo<PointDraft, Optional<Band>> givenBand;
    private final Memo<String, Unit> units = new Memo<>(Units::parse);
    private Place place = Place.NOWHERE;
    private boolean dated;

    private MeterRecords(Intake intake) {
        this.intake = intake;
        this.point = intake.givenPoint().orElseGet(() -> new PointDraft(""));
        this.givenBand = new Memo<>(intake::givenBand);
    }

    static void read(TextFile file, MeterLog log, Intake intake) {
        if (intake.givenPoint().isEmpty()) {
            intake.problems().add(Place.NOWHERE, "point", Message.of("intake_meter_point"));
        }
        MeterRecords records = new MeterRecords(intake);
        file.forEachLine((number, line) -> {
            records.place = new Place(null, number);
            if (intake.problems().attempt(records.place, null, () -> log.read(line, records))
                    == MeterLog.Line.MESSAGE) {
                intake.remarks().passOver(null, number, line, PassOverReason.METER_MESSAGE);
            }
        });
    }

    static double number(String text) {
        return Numbers.parse(text.replace(',', '.'), Language.ENGLISH);
    }

    static Band band(String text) {
        return Frequencies.parse(text.replace(',', '.'), null, DECIMALS);
    }

    /** A meter's clock has no zone, and is taken to show Vietnam's time. */
    static Instant time(String text, DateTimeFormatter format, String example) {
        try {
            return LocalDateTime.parse(text.strip(), format)
                    .atZone(Formats.VIETNAM)
                    .toInstant();
        } catch (DateTimeException e) {
            throw new BadValue(Message.of("intake_meter_time", Texts.quote(text), example));
        }
    }

    static DateTimeFormatter format(String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.ROOT).withResolverStyle(ResolverStyle.STRICT);
    }

    Unit unit(String text) {
        return units.get(text);
    }

    void lacksHeader(String line) {
        intake.problems().addOnce(place, null, Message.of("intake_meter_header", line));
    }

    /** Without a band of its own, the reading takes the one given with the upload. */
    void add(String field, String text, Unit unit, @Nullable Band ownBand, Range range, Instant time) {
        Band band = ownBand != null ? ownBand : givenBand.get(point).orElse(null);
        if (band == null) {
            intake.problems().addOnce(Place.NOWHERE, "frequency", Message.of("intake_meter_frequency"));
            return;
        }
        Reading reading = intake.problems().attempt(place, field, () -> reading(text, unit, band, range, time));
        if (reading != null) {
            noteDate(time);
            intake.points().add(point, reading);
        }
    }

    private void noteDate(Instant time) {
        if (!dated) {
            intake.noteDate(point, LocalDate.ofInstant(time, Formats.VIETNAM));
            dated = true;
        }
    }

    private Reading reading(String text, Unit unit, Band band, Range range, Instant time) {
        Quantity quantity = Units.fieldOf(unit).orElseThrow(() -> BadValue.quoting("intake_quantity_missing", text));
        double value = Measure.credible(number(text), unit, text);
        if (value == 0 && range.floor() != null) {
            return intake.belowFloor(
                    point,
                    quantity,
                    band,
                    new Floor(Measure.credible(range.floor(), unit, text), unit, null),
                    null,
                    time);
        }
        if (range.top() != null && value >= range.top()) {
            intake.assumeAt(point, AssumptionKind.ABOVE_RANGE, range.top(), unit);
            return new Reading(quantity, band, value, unit, Bound.ABOVE, null, time);
        }
        return new Reading(quantity, band, value, unit, Bound.EXACT, null, time);
    }
}
