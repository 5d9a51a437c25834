package vn.truongan.intake;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import vn.truongan.intake.grid.Cell;
import vn.truongan.intake.grid.Row;
import vn.truongan.intake.value.BadValue;
import vn.truongan.intake.value.Decimals;
import vn.truongan.intake.value.Frequencies;
import vn.truongan.intake.value.Measure;
import vn.truongan.intake.value.NameText;
import vn.truongan.intake.value.Terms;
import vn.truongan.intake.value.Texts;
import vn.truongan.intake.value.Units;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.Bound;
import vn.truongan.regulation.Quantity;
import vn.truongan.regulation.Reading;
import vn.truongan.regulation.Unit;
import vn.truongan.text.Message;

/** Makes readings of one column's cells, with what its heading and the rest of the row say about them. */
final class ValueColumn {

    private final Intake intake;
    private final Problems problems;
    private final Layout layout;
    private final Column column;
    private final Column quantityColumn;
    private final Column unitColumn;
    private final Column boundColumn;
    private final RowBands bands;
    private final Memo<String, QuantityCell> quantities = new Memo<>(QuantityCell::parse);
    private final Memo<String, Unit> units;

    private final @Nullable Quantity headingQuantity;
    private final @Nullable Unit headingUnit;
    private final @Nullable Band headingBand;
    private final @Nullable String headingPosition;
    private final boolean headingRefused;

    private Cell quantityAbove = Cell.BLANK;
    private Cell unitAbove = Cell.BLANK;
    private double greatest = -1;

    ValueColumn(Intake intake, Layout layout, Column column, Place header, RowBands bands) {
        this.intake = intake;
        this.problems = intake.problems();
        this.layout = layout;
        this.column = column;
        this.quantityColumn = layout.get(ColumnRole.QUANTITY);
        this.unitColumn = layout.unitOf(column);
        this.boundColumn = layout.get(ColumnRole.BOUND);
        this.bands = bands;
        this.units = new Memo<>(
                text -> Units.parse(text, intake.options().parameters().misprintedUnit()));
        ValueHeading heading = ValueHeading.parse(column.heading());
        String unit = heading.unit();
        String frequency = heading.frequency();
        Quantity quantity = Objects.requireNonNull(column.role()).quantity();
        int before = problems.count();
        this.headingQuantity = quantity;
        this.headingPosition = heading.position();
        this.headingUnit = unit == null
                ? null
                : problems.attempt(
                        header,
                        column.heading(),
                        () -> quantity == null ? units.get(unit) : Units.fitting(units.get(unit), quantity));
        this.headingBand = frequency == null
                ? null
                : problems.attempt(
                        header, column.heading(), () -> Frequencies.parse(frequency, null, intake.decimals()));
        this.headingRefused = problems.count() > before;
    }

    void forget() {
        quantityAbove = Cell.BLANK;
        unitAbove = Cell.BLANK;
    }

    void read(RowContext context) {
        Row row = context.row();
        carryDown(row);
        Cell cell = column.in(row);
        if (Measure.isAbsent(cell) || headingRefused || isVerdictBesideValue(row)) {
            return;
        }
        int before = problems.count();
        Band band = bands.of(context, headingBand);
        int afterBand = problems.count();
        Measure measure = attempt(context, column, () -> measure(cell));
        Quantity stated = attempt(context, quantityColumn, this::statedQuantity);
        Unit written = attempt(context, unitColumn, () -> writtenUnit(measure, stated));
        if (measure == null || problems.count() > afterBand) {
            return;
        }
        Unit unit = written != null ? written : intake.options().unit(stated).orElse(null);
        Quantity quantity =
                stated != null || unit == null ? stated : Units.fieldOf(unit).orElse(null);
        if (unit == null && (measure.value() != null || quantity == null)) {
            problems.addMissing(
                    context.place(), unitColumn, column, Message.of("intake_unit_missing", Texts.quote(cell.text())));
        } else if (quantity == null) {
            problems.addMissing(
                    context.place(),
                    quantityColumn,
                    column,
                    Message.of("intake_quantity_missing", Texts.quote(cell.text())));
        } else if (band != null && before == afterBand) {
            add(context, measure, quantity, band, unit);
        }
    }

    boolean isWithinValuesRead(Row row, double factor) {
        Cell cell = column.in(row);
        try {
            Double value = Measure.isAbsent(cell) ? null : measure(cell).value();
            return value == null || value <= greatest * factor;
        } catch (BadValue notANumber) {
            return !Measure.isPossible(cell);
        }
    }

    private Measure measure(Cell cell) {
        return Measure.parse(
                cell.text(),
                intake.decimals().forCell(cell),
                intake.options().parameters().misprintedUnit());
    }

    /** "Kết quả" heads verdicts as often as values. */
    private boolean isVerdictBesideValue(Row row) {
        String text = column.in(row).text();
        return column.role() == ColumnRole.VALUE
                && headingUnit == null
                && !Decimals.isPlain(text)
                && RowLabels.isVerdict(text)
                && layout.values().stream().anyMatch(other -> Measure.isPossible(other.in(row)));
    }

    /** A unit is repeated from above only together with its quantity. */
    private void carryDown(Row row) {
        Cell quantity = quantityColumn.in(row);
        if (!quantity.isBlank() && !quantity.equals(quantityAbove)) {
            quantityAbove = quantity;
            unitAbove = Cell.BLANK;
        }
        if (!Measure.isAbsent(unitColumn.in(row))) {
            unitAbove = unitColumn.in(row);
        }
    }

    private @Nullable Quantity statedQuantity() {
        Quantity inRow = quantityAbove.isBlank()
                ? null
                : quantities.get(quantityAbove.text()).quantity();
        if (inRow != null && headingQuantity != null && inRow != headingQuantity) {
            throw new BadValue(
                    Message.of("intake_cells_disagree", Texts.quote(quantityAbove.text()), column.heading()));
        }
        return inRow != null ? inRow : headingQuantity;
    }

    /** A unit in the cell overrides the heading's, but must agree with the row's, as the heading's must. */
    private @Nullable Unit writtenUnit(@Nullable Measure measure, @Nullable Quantity quantity) {
        Unit own = measure != null && measure.unit() != null ? measure.unit() : headingUnit;
        Unit inRow = unitInRow(quantity);
        if (own != null && inRow != null && own != inRow && (headingQuantity == null || inRow.fits(headingQuantity))) {
            throw new BadValue(Message.of("intake_cells_disagree", own.symbol(), inRow.symbol()));
        }
        Unit unit = own != null ? own : inRow;
        return unit != null && quantity != null ? Units.fitting(unit, quantity) : unit;
    }

    /** From the column of units, or from the quantity's cell if that could be read. */
    private @Nullable Unit unitInRow(@Nullable Quantity quantity) {
        Unit inColumn = unitAbove.isBlank() ? null : units.get(unitAbove.text());
        String beside = quantity == null || quantityAbove.isBlank()
                ? null
                : quantities.get(quantityAbove.text()).unit();
        Unit withQuantity = beside == null ? null : units.get(beside);
        if (inColumn != null && withQuantity != null && inColumn != withQuantity) {
            throw new BadValue(Message.of("intake_cells_disagree", withQuantity.symbol(), inColumn.symbol()));
        }
        return inColumn != null ? inColumn : withQuantity;
    }

    private void add(RowContext context, Measure measure, Quantity quantity, Band band, @Nullable Unit unit) {
        String text = column.in(context.row()).text();
        PointDraft point = context.point() != null ? context.point() : new PointDraft("");
        String position = position(context);
        Double value = measure.value();
        if (value == null || unit == null) {
            intake.options()
                    .floor(quantity, band)
                    .ifPresentOrElse(
                            floor -> intake.points()
                                    .add(
                                            point,
                                            intake.belowFloor(point, quantity, band, floor, position, context.time())),
                            () -> problems.addOnce(
                                    context.place(),
                                    column.heading(),
                                    Message.of(
                                            "intake_floor_missing",
                                            Texts.quote(text),
                                            quantity.baseUnit().symbol())));
            return;
        }
        Bound bound = attempt(context, boundColumn, () -> bound(measure, context.row()));
        Double credible = attempt(context, column, () -> Measure.credible(value, unit, text));
        if (bound != null && credible != null) {
            greatest = Math.max(greatest, credible);
            intake.points().add(point, new Reading(quantity, band, credible, unit, bound, position, context.time()));
        }
    }

    private @Nullable String position(RowContext context) {
        if (headingPosition != null && context.position() != null) {
            return Texts.shorten(context.position() + ", " + headingPosition, NameText.MAX_LENGTH);
        }
        return headingPosition != null ? headingPosition : context.position();
    }

    private Bound bound(Measure measure, Row row) {
        Cell cell = boundColumn.in(row);
        Bound inRow = Measure.isAbsent(cell) ? Bound.EXACT : Terms.bound(cell.text());
        if (inRow != Bound.EXACT && measure.bound() != Bound.EXACT && inRow != measure.bound()) {
            throw new BadValue(Message.of(
                    "intake_cells_disagree",
                    Texts.quote(cell.text()),
                    Texts.quote(column.in(row).text())));
        }
        return inRow != Bound.EXACT ? inRow : measure.bound();
    }

    private <T> @Nullable T attempt(RowContext context, Column where, Supplier<@Nullable T> parser) {
        return problems.attempt(context.place(), (where.exists() ? where : column).heading(), parser);
    }
}
