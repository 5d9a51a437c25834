package vn.truongan.intake;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import vn.truongan.intake.grid.Cell;
import vn.truongan.intake.grid.Row;
import vn.truongan.intake.value.Decimals;
import vn.truongan.intake.value.Measure;
import vn.truongan.intake.value.Terms;
import vn.truongan.intake.value.Texts;
import vn.truongan.text.Message;

/** Sorts the rows under one header into readings and the rest. A row is passed over only if it surely is no reading. */
final class Table {

    /** A mean or a greatest value may have been rounded up. */
    private static final double ROUNDING = 1.05;

    private static final Pattern SECTION_NUMBER = Pattern.compile("^(?:[IVX]+|\\d+|[A-Da-d])[.)/] ");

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
        first = first && reason == PassOverReason.LIMIT_ROW;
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
        if (hasLimitBesideName(row)) {
            reader.forgetPoint();
            return PassOverReason.LIMIT_ROW;
        }
        RowLabels.Label label = labelOf(label(row));
        boolean numberedPlace = label == RowLabels.Label.LIMIT_OR_POINT && layout.isNumbered(row);
        if (label != RowLabels.Label.NONE && !numberedPlace && !namesKnownPoint(row)) {
            return labelled(row, place, label);
        }
        if (isSignature(row) && !namesKnownPoint(row)) {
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

    private boolean namesKnownPoint(Row row) {
        return intake.options().isKnownPoint(layout.get(ColumnRole.POINT).in(row));
    }

    /** The label of a limit may stand for the position, or for the area of a row that names no point. */
    private boolean hasLimitBesideName(Row row) {
        return isLimit(layout.get(ColumnRole.POSITION).in(row))
                || (layout.get(ColumnRole.POINT).in(row).isBlank()
                        && isLimit(layout.get(ColumnRole.AREA).in(row)));
    }

    private boolean isLimit(Cell cell) {
        return labelOf(cell.text()) == RowLabels.Label.LIMIT && RowLabels.citesARule(cell.text());
    }

    /** The times down the side of a log start with a digit, as only a label after its ordinal does. */
    private RowLabels.Label labelOf(String text) {
        return text.isEmpty()
                        || (Character.isDigit(text.charAt(0))
                                && !SECTION_NUMBER.matcher(text).lookingAt())
                ? RowLabels.Label.NONE
                : labels.get(text);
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
        if (label == RowLabels.Label.LIMIT_OR_POINT && !layout.hasValueIn(row)) {
            return PassOverReason.SECTION_OR_NOTE;
        }
        boolean sumsUp = afterReadings
                && label != RowLabels.Label.LIMIT_OR_POINT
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

    /** The rows under "Từ trường (A/m)" must not be read in the V/m of their column's heading. */
    private void checkSectionAgainstHeader(Row row, Place place) {
        String title = Texts.quote(row.texts().get(row.texts().size() - 1));
        ValueHeading section = ValueHeading.parse(SECTION_NUMBER.matcher(title).replaceFirst(""));
        if (section.understood() && layout.values().stream().allMatch(section::contradicts)) {
            String heading = layout.values().get(0).heading();
            intake.problems().add(place, heading, Message.of("intake_cells_disagree", title, heading));
        }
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
            checkSectionAgainstHeader(row, place);
            reader.startSection(row, place);
            return PassOverReason.SECTION_OR_NOTE;
        }
        return PassOverReason.EMPTY_ROW;
    }
}
