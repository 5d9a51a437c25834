package vn.truongan.intake;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vn.truongan.intake.grid.Unreadable;
import vn.truongan.intake.value.Decimals;
import vn.truongan.intake.value.Frequencies;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.Bound;
import vn.truongan.regulation.Quantity;
import vn.truongan.regulation.Reading;
import vn.truongan.regulation.Unit;
import vn.truongan.text.Formats;
import vn.truongan.text.Message;

/** All that is gathered in one pass over a file. */
record Intake(
        ReadOptions options,
        Decimals decimals,
        Problems problems,
        Points points,
        Remarks remarks,
        Map<PointDraft, String> sectionOfPoint) {

    private static final int DAYS_A_SURVEY_MAY_TAKE = 7;

    Intake(ReadOptions options, @Nullable Character decimalMark) {
        this(options, Decimals.withMark(decimalMark), new Problems(), new Points(), new Remarks(), new HashMap<>());
    }

    /** For a file that names no point: the one given with the upload. */
    Optional<PointDraft> givenPoint() {
        return Optional.ofNullable(options.parameters().point()).map(points::named);
    }

    /** For a reading without a frequency: the one given with the upload, or else that of the point's transmitters. */
    Optional<Band> givenBand(PointDraft point) {
        Band given = options.parameters().frequency();
        if (given != null) {
            return Optional.of(given);
        }
        Optional<Band> span = options.spanOfTransmitters(point.name());
        span.ifPresent(band ->
                remarks.assume(point.name(), AssumptionKind.FREQUENCY_FROM_TRANSMITTERS, Frequencies.write(band)));
        return span;
    }

    /** Two rooms may each have a "Sát máy", which the file then does not tell apart. */
    void noteSection(PointDraft point, String section) {
        String first = sectionOfPoint.putIfAbsent(point, section);
        if (first != null && !first.equals(section)) {
            remarks.assume(point.name(), AssumptionKind.SAME_NAME_IN_SECTIONS, first + " | " + section);
        }
    }

    /** A survey may take a few days, but a date far from the one given suggests the wrong file or a wrong clock. */
    void noteDate(PointDraft point, LocalDate stated) {
        LocalDate given = options.parameters().measuredOn();
        if (given != null && Math.abs(stated.toEpochDay() - given.toEpochDay()) > DAYS_A_SURVEY_MAY_TAKE) {
            remarks.assume(point.name(), AssumptionKind.DATE_DIFFERS, Formats.date(stated));
        }
    }

    Reading belowFloor(
            PointDraft point,
            Quantity quantity,
            Band band,
            Floor floor,
            @Nullable String position,
            @Nullable Instant time) {
        assumeAt(point, AssumptionKind.BELOW_FLOOR, floor.value(), floor.unit());
        return new Reading(quantity, band, floor.value(), floor.unit(), Bound.BELOW, position, time);
    }

    void assumeAt(PointDraft point, AssumptionKind kind, double value, Unit unit) {
        remarks.assume(
                point.name(),
                kind,
                BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() + " " + unit.symbol());
    }

    Import finish() {
        problems.refuseIfAny();
        if (points.isEmpty()) {
            throw Unreadable.because(Message.of("intake_no_readings"));
        }
        return remarks.with(points.finish(options.parameters().minutesPerDay()));
    }
}
