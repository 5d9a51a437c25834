package vn.truongan.intake;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vn.truongan.intake.grid.Cell;
import vn.truongan.intake.value.Frequencies;
import vn.truongan.intake.value.FrequencyUnit;
import vn.truongan.intake.value.Measure;
import vn.truongan.regulation.Band;
import vn.truongan.text.Message;

/** The frequency of each row: its own, that of the row it continues, or one given with the upload. */
final class RowBands {

    private final Intake intake;
    private final Column from;
    private final Column to;
    private final Memo<Cell, Boolean> dittos = new Memo<>(RowLabels::isDitto);
    private final Memo<Cell, Band> lower;
    private final Memo<Cell, Band> upper;
    private final Memo<PointDraft, Optional<Band>> given;
    private @Nullable Band band;
    private Cell startAbove = Cell.BLANK;
    private Cell endAbove = Cell.BLANK;
    private boolean written;
    private boolean refused;

    RowBands(Intake intake, Layout layout) {
        this.intake = intake;
        this.from = layout.get(ColumnRole.FREQUENCY);
        this.to = layout.get(ColumnRole.FREQUENCY_TO);
        this.lower = parser(from, intake);
        this.upper = parser(to, intake);
        this.given = new Memo<>(intake::givenBand);
    }

    void forget() {
        band = null;
        refused = false;
    }

    void startRow(RowContext context) {
        Cell start = orAbove(from.in(context.row()), startAbove);
        Cell end = orAbove(to.in(context.row()), endAbove);
        startAbove = start;
        endAbove = end;
        written = !Measure.isAbsent(start) || !Measure.isAbsent(end);
        if (written) {
            Band first = intake.problems().attempt(context.place(), from.heading(), () -> lower.get(start));
            band = first == null || Measure.isAbsent(end)
                    ? first
                    : intake.problems()
                            .attempt(
                                    context.place(),
                                    to.heading(),
                                    () -> Frequencies.between(
                                            first.fromMHz(), upper.get(end).toMHz()));
            refused = band == null;
        }
    }

    /** Null, with the problem noted, if there is none. */
    @Nullable
    Band of(RowContext context, @Nullable Band ofHeading) {
        PointDraft point = context.point();
        if (written && band != null && ofHeading != null && !band.overlaps(ofHeading)) {
            intake.problems()
                    .add(
                            context.place(),
                            from.heading(),
                            Message.of("intake_cells_disagree", Frequencies.write(band), Frequencies.write(ofHeading)));
            return null;
        }
        if (ofHeading != null) {
            return ofHeading;
        }
        if (written || refused) {
            return band;
        }
        if (band != null && point != null) {
            intake.remarks().assume(point.name(), AssumptionKind.FREQUENCY_FROM_ROW_ABOVE, Frequencies.write(band));
            return band;
        }
        Band fallback = point == null
                ? intake.options().parameters().frequency()
                : given.get(point).orElse(null);
        if (fallback == null) {
            intake.problems().addMissing(context.place(), from, from, Message.of("intake_frequency_missing"));
            refused = true;
        }
        return fallback;
    }

    private Cell orAbove(Cell cell, Cell above) {
        return !above.isBlank() && dittos.get(cell) ? above : cell;
    }

    private static Memo<Cell, Band> parser(Column column, Intake intake) {
        FrequencyUnit unit = Headings.frequencyUnit(column.heading())
                .orElse(intake.options().parameters().frequencyUnit());
        return new Memo<>(
                cell -> Frequencies.parse(cell.text(), unit, intake.decimals().forCell(cell)));
    }
}
