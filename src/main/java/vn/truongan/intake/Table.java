package vn.truongan.intake;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import vn.truongan.intake.grid.Cell;
import vn.truongan.intake.grid.Row;
import vn.truongan.text.Message;

/** Sorts the rows under one header into readings and the rest. A row is passed over only if it surely is no reading. */
final class Table {

    /** A mean or a greatest value may have been rounded up. */
    private static final double ROUNDING = 1.05;

    private final Intake intake;
    private final Layout layout;
    private final @Nullable String sheet;

    private final RowReader reader;
    private final Memo<String, RowLabels.Label> labels = new Memo<>(RowLabels::of);
    private final UnusedColumns unusedColumns;
    private boolean first = true;
    private boolean afterReadings;
    private boolean inSignatures;

    Table(Intake intake, Layout layout, @Nullable String sheet, int headerRow) {
        this.intake = intake;
        this.layout = layout;
        this.sheet = sheet;
        this.unusedColumns = new UnusedColumns(intake, layout, headerRow);
        Place header = new Place(sheet, headerRow);
        this.reader = new RowReader(intake, layout, header);
        for (Column rival : layout.rivals()) {
            intake.problems()
                    .add(
                            header,
                            rival.heading(),
                            Message.of(
                                    "intake_column_twice",
                                    layout.get(Objects.requireNonNull(rival.role()))
                                            .heading()));
        }
    }

    void read(Row row) {
        Place place = new Place(sheet, row.number());
        PassOverReason reason = sort(row, place);
        first = false;
        if (reason != null) {
            intake.remarks().passOver(sheet, row, reason);
        }
    }

    /** Null for a row that was read or refused. */
    private @Nullable PassOverReason sort(Row row, Place place) {
        if (first
                && RowLabels.numbersTheColumns(row)
                && row.texts().size()
                        >= layout.all().stream()
                                .filter(column -> column.role() != null)
                                .count()) {
            return PassOverReason.COLUMN_NUMBERS;
        }
        RowLabels.Label label = labelOf(label(row));
        if (label != RowLabels.Label.NONE) {
            return labelled(row, place, label);
        }
        if (isSignature(row)) {
            inSignatures = true;
            reader.forgetPoint();
            return PassOverReason.SIGNATURE;
        }
        inSignatures = false;
        unusedColumns.check(row, place);
        afterReadings = layout.hasValueIn(row);
        if (!afterReadings) {
            return withoutValues(row, place);
        }
        reader.read(row, place);
        return null;
    }

    /** No label starts with a digit, and the times down the side of a log do. */
    private RowLabels.Label labelOf(String text) {
        return text.isEmpty() || Character.isDigit(text.charAt(0)) ? RowLabels.Label.NONE : labels.get(text);
    }

    /** A label merged across the first columns stands in the leftmost. */
    private String label(Row row) {
        Cell name = layout.get(ColumnRole.POINT).in(row);
        boolean leftmost =
                name.isBlank() && layout.at(0).role() != ColumnRole.POSITION && !Measure.isPossible(row.cell(0));
        return (leftmost ? row.cell(0) : name).text();
    }

    private @Nullable PassOverReason labelled(Row row, Place place, RowLabels.Label label) {
        reader.forgetPoint();
        boolean numbered = layout.isNumbered(row);
        if (label == RowLabels.Label.LIMIT && (!numbered || RowLabels.citesARule(label(row)))) {
            return PassOverReason.LIMIT_ROW;
        }
        boolean sumsUp = afterReadings
                && !numbered
                && (label == RowLabels.Label.TOTAL
                        ? Measure.isAbsent(layout.get(ColumnRole.FREQUENCY).in(row))
                        : reader.isWithinValuesRead(row, ROUNDING));
        if (sumsUp || !layout.hasValueIn(row)) {
            return PassOverReason.SUMMARY_ROW;
        }
        intake.problems()
                .add(
                        place,
                        layout.get(ColumnRole.POINT).heading(),
                        Message.of("intake_summary_or_point", Texts.quote(label(row))));
        return null;
    }

    /** The names under a signature line have no words to know them by. */
    private boolean isSignature(Row row) {
        return !row.hasCell(cell -> Decimals.isPlain(cell.text()))
                && !row.hasCell(Measure::isPossible)
                && !describesReading(row)
                && (inSignatures || row.hasCell(RowLabels::isSignature));
    }

    private boolean describesReading(Row row) {
        String frequency = layout.get(ColumnRole.FREQUENCY).in(row).text();
        return (!frequency.isEmpty() && Character.isDigit(frequency.charAt(0)))
                || Terms.findQuantity(layout.get(ColumnRole.QUANTITY).in(row).text())
                        .isPresent()
                || layout.values().stream().map(column -> column.in(row).text()).anyMatch(RowLabels::isAttemptedValue);
    }

    private @Nullable PassOverReason withoutValues(Row row, Place place) {
        List<String> texts = row.texts();
        if (texts.size() <= 3 && RowLabels.holdsARow(texts.get(0), layout.all().size())) {
            intake.problems().add(place, null, Message.of("intake_row_in_one_cell", Texts.quote(texts.get(0))));
            return null;
        }
        if (row.hasCell(cell -> !Measure.isAbsent(cell))) {
            boolean hasDash =
                    layout.values().stream().anyMatch(column -> !column.in(row).isBlank());
            if (hasDash || describesReading(row) || texts.size() > 2) {
                reader.readWithoutValues(row, place);
                afterReadings = hasDash;
                return PassOverReason.NOT_MEASURED;
            }
            reader.startSection(row, place);
            return PassOverReason.SECTION_OR_NOTE;
        }
        return PassOverReason.EMPTY_ROW;
    }
}
