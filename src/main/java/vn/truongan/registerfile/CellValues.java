package vn.truongan.registerfile;

import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import vn.truongan.intake.CellReader;
import vn.truongan.intake.Place;
import vn.truongan.intake.Problems;
import vn.truongan.intake.grid.Cell;
import vn.truongan.intake.value.BadValue;
import vn.truongan.intake.value.Texts;
import vn.truongan.province.Province;
import vn.truongan.regulation.Band;
import vn.truongan.text.Message;

/** Reads each cell as its column's kind of value. */
final class CellValues {

    private static final Pattern DASH = Pattern.compile("\\p{Pd}+");
    private static final Pattern LINE_END = Pattern.compile("\\R");

    /** What someone writes who takes the column for a question. */
    private static final Pattern NO_REASON =
            Pattern.compile(".?|khong(?:co)?|chua|no(?:ne)?|#?na|null|false|co|yes|true");

    private final CellReader cells;
    private final ImportAnswers answers;
    private final Problems problems;

    CellValues(CellReader cells, ImportAnswers answers, Problems problems) {
        this.cells = cells;
        this.answers = answers;
        this.problems = problems;
    }

    Object read(RegisterColumn column, Cell cell, Place place, String heading) {
        try {
            return DASH.matcher(cell.text()).matches() ? Mention.DASH : parse(column, cell, heading);
        } catch (BadValue bad) {
            Ambiguity.behind(bad.message())
                    .ifPresentOrElse(
                            ambiguity -> problems.addOnce(place, heading, ambiguity.problemWith(cell.text())),
                            () -> problems.add(place, heading, bad.message()));
            return Mention.UNREADABLE;
        }
    }

    /** Makes one band of a frequency and its upper end. */
    void joinBand(Mention transmitter) {
        Map<RegisterColumn, Object> values = transmitter.values();
        Object upper = values.remove(RegisterColumn.FREQUENCY_TO);
        if (upper == null || upper.equals(Mention.DASH) || transmitter.isUnreadable(RegisterColumn.FREQUENCY)) {
            return;
        }
        Object lower = values.put(RegisterColumn.FREQUENCY, Mention.UNREADABLE);
        if (lower instanceof Band from && upper instanceof Band to && from.toMHz() <= to.toMHz()) {
            values.put(RegisterColumn.FREQUENCY, new Band(from.fromMHz(), to.toMHz()));
        } else if (upper instanceof Band) {
            transmitter.refuse(
                    RegisterColumn.FREQUENCY_TO,
                    lower instanceof Band
                            ? Message.of("transmitter_reversed_band")
                            : Message.of("import_band_without_start"),
                    problems);
        }
    }

    static Optional<UUID> id(String text) {
        try {
            return Optional.of(UUID.fromString(text));
        } catch (IllegalArgumentException notAnId) {
            return Optional.empty();
        }
    }

    private Object parse(RegisterColumn column, Cell cell, String heading) {
        String text = cell.text();
        return switch (column) {
            case SITE_CODE, SITE_NAME, ADDRESS, TRANSMITTER_NAME, POINT_NAME, JOB -> Texts.clean(text);
            case SITE_RETIREMENT, TRANSMITTER_RETIREMENT, POINT_RETIREMENT -> reason(text);
            case SITE_ID, TRANSMITTER_ID, POINT_ID ->
                id(text).orElseThrow(() -> new BadValue(Message.of("import_unknown_id")));
            case REACHED_BY -> Texts.clean(LINE_END.matcher(text).replaceAll(";"));
            case PROVINCE ->
                Province.named(text)
                        .orElseThrow(() -> new BadValue(CellReader.garbling(text)
                                .orElse(Message.of("import_unknown_province", Texts.quote(text)))));
            case MONTHS, WORKERS -> wholeIfItIs(cells.count(cell));
            case KIND -> KindNames.parse(text);
            case FREQUENCY, FREQUENCY_TO -> cells.band(cell, heading, answers.to(Ambiguity.FREQUENCY_UNIT));
            case POWER -> cells.watts(cell, heading, answers.to(Ambiguity.POWER_UNIT));
            case IN_SERVICE -> CellReader.date(cell);
            case MINUTES -> cells.minutes(cell, heading, answers.to(Ambiguity.TIME_UNIT));
            case ZONE -> CellReader.zone(cell);
        };
    }

    private static String reason(String text) {
        if (NO_REASON.matcher(Texts.compact(text)).matches()) {
            throw new BadValue(Message.of("import_not_a_reason", Texts.quote(text)));
        }
        return Texts.clean(text);
    }

    /** Any other number is left for the form's rules to refuse. */
    private static Object wholeIfItIs(double number) {
        if (number == (int) number) {
            return (int) number;
        }
        return Double.toString(number);
    }
}
