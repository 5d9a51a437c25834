package vn.truongan.intake;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vn.truongan.intake.grid.Cell;
import vn.truongan.intake.grid.Row;
import vn.truongan.intake.grid.Unreadable;
import vn.truongan.intake.value.Measure;
import vn.truongan.intake.value.NameText;
import vn.truongan.intake.value.Texts;
import vn.truongan.intake.value.Units;
import vn.truongan.text.Message;

/** Reads the tables of readings in a file, and makes sure that no readings lie outside them. */
final class FileTables implements SheetReader.Tables {

    private static final int MAX_STRAYS = 1000;
    private static final int MAX_HEADINGS = 100_000;

    /** Rows times columns, since a short row under a wide header takes as long as a full one. */
    private static final int MAX_CELLS = 60_000_000;

    private static final Pattern SPLIT_NUMBER = Pattern.compile("[<>]? ?\\d+,\\d+");

    private record Stray(Place place, Row row) {}

    private final Intake intake;
    private final boolean commaSeparated;

    /** Rows that stand under no header. They can be judged only once the file's tables are known. */
    private final List<Stray> strays = new ArrayList<>();

    private @Nullable String sheet;
    private @Nullable Layout layout;
    private @Nullable Layout firstWithValues;
    private @Nullable Table table;
    private boolean anyRow;
    private int headings;
    private int cells;

    FileTables(Intake intake, boolean commaSeparated) {
        this.commaSeparated = commaSeparated;
        this.intake = intake;
    }

    @Override
    public void startSheet(@Nullable String name) {
        sheet = name;
    }

    @Override
    public void outside(Row row) {
        anyRow = true;
        if (strays.size() < MAX_STRAYS) {
            strays.add(new Stray(new Place(sheet, row.number()), row));
        }
        intake.remarks().passOver(sheet, row, PassOverReason.TITLE);
    }

    @Override
    public void header(int row, List<Column> columns) {
        headings += columns.size();
        if (headings > MAX_HEADINGS) {
            throw Unreadable.tooLarge(Message.of("intake_too_many_headings", MAX_HEADINGS));
        }
        anyRow = true;

        layout = new Layout(columns);
        if (layout.values().isEmpty()) {
            table = null;
            String text = columns.stream().map(Column::heading).collect(Collectors.joining(" | "));
            intake.remarks().passOver(sheet, row, text, PassOverReason.OTHER_TABLE);
            return;
        }

        table = new Table(intake, layout, sheet, row);
        firstWithValues = firstWithValues != null ? firstWithValues : layout;
    }

    @Override
    public void body(Row row) {
        Layout current = Objects.requireNonNull(layout);
        cells += current.all().size();
        if (cells > MAX_CELLS) {
            throw Unreadable.tooLarge(Message.of("intake_too_many_cells", MAX_CELLS));
        }
        if (table != null) {
            if (commaSeparated) {
                checkForSplitNumber(row, current);
            }
            table.read(row);
            return;
        }
        intake.remarks().passOver(sheet, row, PassOverReason.OTHER_TABLE);

        if (isParticular(row.cell(0))) {
            return;
        }
        for (int i = 0; i < row.cells().size(); i++) {
            Column column = current.at(i);
            if (column.role() == null
                    && Measure.isPossible(row.cell(i))
                    && (current.mayHoldReadings() || current.namesUnit(column))) {
                intake.problems()
                        .addOnce(new Place(sheet, row.number()), column.heading(), UnusedColumns.unknown(column, row));
            }
        }
    }

    @Override
    public void gap(int rowBefore, int rowAfter) {
        intake.remarks().passOverGap(sheet, rowBefore, rowAfter);
    }

    @Override
    public void endSheet() {
        table = null;
        layout = null;
    }

    void finish() {
        if (!anyRow) {
            throw Unreadable.because(Message.of("intake_file_empty"));
        }
        if (firstWithValues != null) {
            for (Stray stray : strays) {
                if (looksLikeReading(stray.row(), firstWithValues) || isOfKnownPoint(stray.row(), firstWithValues)) {
                    String text = Texts.quote(String.join(" | ", stray.row().texts()));
                    intake.problems().addOnce(stray.place(), null, Message.of("intake_row_without_header", text));
                }
            }
        } else if (intake.problems().count() == 0) {
            explainMissingHeader();
        }
    }

    /** "12,4" that pushes only a blank cell past the header would otherwise be read as 12, and 4 of something else. */
    private void checkForSplitNumber(Row row, Layout layout) {
        int width = layout.all().size();
        if (row.cells().size() <= width || !row.cell(width).isBlank()) {
            return;
        }
        for (Column column : layout.values()) {
            String joined =
                    column.in(row).text() + "," + row.cell(column.index() + 1).text();
            if (SPLIT_NUMBER.matcher(joined).matches()) {
                intake.problems()
                        .add(
                                new Place(sheet, row.number()),
                                column.heading(),
                                Message.of("intake_number_split", Texts.quote(joined)));
            }
        }
    }

    private void explainMissingHeader() {
        for (Stray stray : strays) {
            Optional<Message> garbling = stray.row().texts().stream()
                    .flatMap(text -> NameText.garbling(text).stream())
                    .findFirst();
            if (garbling.isPresent()) {
                intake.problems().add(stray.place(), null, garbling.get());
                return;
            }
        }
        intake.problems().add(Place.NOWHERE, null, Message.of("intake_no_header"));
    }

    /** It fits the file's table, or it has a number beside a unit; and it is not a line such as "Ngưỡng: 0,1 V/m". */
    private static boolean looksLikeReading(Row row, Layout layout) {
        List<String> texts = row.texts();
        if (texts.size() < 3 || texts.stream().anyMatch(text -> RowLabels.of(text) == RowLabels.Label.LIMIT)) {
            return false;
        }
        boolean fits = layout.values().stream().anyMatch(column -> Measure.isPossible(column.in(row)));
        boolean hasUnit = row.hasCell(
                cell -> cell.text().contains("/") && Units.find(cell.text()).isPresent());
        return !isParticular(row.cell(0)) && (fits || (hasUnit && row.hasCell(Measure::isPossible)));
    }

    private boolean isOfKnownPoint(Row row, Layout layout) {
        return intake.options().isKnownPoint(layout.get(ColumnRole.POINT).in(row))
                && layout.values().stream().anyMatch(column -> Measure.isPossible(column.in(row)));
    }

    /** The label of a line such as "Nhiệt độ | 31" or "Số phiếu: | 12". */
    private static boolean isParticular(Cell first) {
        return first.text().endsWith(":") || Headings.isParticular(first.text());
    }
}
