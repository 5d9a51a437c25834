package vn.truongan.intake;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vn.truongan.intake.grid.Row;
import vn.truongan.intake.grid.Unreadable;
import vn.truongan.text.Message;

/** Reads the tables of readings in a file, and makes sure that no readings lie outside them. */
final class FileTables implements SheetReader.Tables {

    private static final int MAX_STRAYS = 1000;
    private static final int MAX_TABLES = 10_000;

    private record Stray(Place place, Row row) {}

    private final Intake intake;

    /** Rows that stand under no header. They can be judged only once the file's tables are known. */
    private final List<Stray> strays = new ArrayList<>();

    /** Unknown columns of numbers in tables without known values. They may be particulars above the real table. */
    private final Map<Column, Stray> suspects = new LinkedHashMap<>();

    private @Nullable String sheet;
    private @Nullable Layout layout;
    private @Nullable Layout firstWithValues;
    private @Nullable Table table;
    private boolean anyRow;
    private int tables;

    FileTables(Intake intake) {
        this.intake = intake;
    }

    @Override
    public void startSheet(@Nullable String name) {
        sheet = name;
        layout = null;
        table = null;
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
        if (++tables > MAX_TABLES) {
            throw Unreadable.tooLarge(Message.of("intake_too_many_tables", MAX_TABLES));
        }
        anyRow = true;
        if (table != null) {
            reportSuspects();
        }
        layout = new Layout(columns);
        if (layout.values().isEmpty()) {
            table = null;
            String headings = columns.stream().map(Column::heading).collect(Collectors.joining(" | "));
            intake.remarks().passOver(sheet, row, headings, PassOverReason.OTHER_TABLE);
            return;
        }
        suspects.keySet().removeIf(column -> column.index() < 2);
        reportSuspects();
        table = new Table(intake, layout, sheet, row);
        firstWithValues = firstWithValues != null ? firstWithValues : layout;
    }

    @Override
    public void body(Row row) {
        if (table != null) {
            table.read(row);
            return;
        }
        intake.remarks().passOver(sheet, row, PassOverReason.OTHER_TABLE);
        Layout other = Objects.requireNonNull(layout);
        for (int i = 0; i < row.cells().size(); i++) {
            Column column = other.at(i);
            boolean aboutPoints = other.get(ColumnRole.POINT).exists()
                    || ValueHeading.parse(column.heading()).unit() != null;
            if (column.role() == null
                    && !suspects.containsKey(column)
                    && Measure.isPossible(row.cell(i))
                    && aboutPoints) {
                suspects.put(column, new Stray(new Place(sheet, row.number()), row));
            }
        }
    }

    @Override
    public void gap(int rowBefore, int rowAfter) {
        intake.remarks().passOverGap(sheet, rowBefore, rowAfter);
    }

    @Override
    public void endSheet() {
        reportSuspects();
    }

    void finish() {
        if (!anyRow) {
            throw Unreadable.because(Message.of("intake_file_empty"));
        }
        if (firstWithValues != null) {
            for (Stray stray : strays) {
                if (looksLikeReading(stray.row(), firstWithValues)) {
                    String text = Texts.quote(String.join(" | ", stray.row().texts()));
                    intake.problems().addOnce(stray.place(), null, Message.of("intake_row_without_header", text));
                }
            }
        } else if (intake.problems().count() == 0) {
            explainMissingHeader();
        }
    }

    private void reportSuspects() {
        suspects.forEach((column, stray) ->
                intake.problems().addOnce(stray.place(), column.heading(), Table.unknownColumn(column, stray.row())));
        suspects.clear();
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
        if (texts.size() < 3
                || texts.get(0).endsWith(":")
                || texts.stream().anyMatch(text -> RowLabels.of(text) == RowLabels.Label.LIMIT)) {
            return false;
        }
        boolean fits = layout.values().stream().anyMatch(column -> Measure.isPossible(column.in(row)));
        boolean hasUnit = row.hasCell(
                cell -> cell.text().contains("/") && Units.find(cell.text()).isPresent());
        boolean labelled = row.hasCell(cell ->
                cell.text().endsWith(":") || Headings.role(cell.text()).equals(Optional.of(ColumnRole.IGNORED)));
        return !labelled && (fits || (hasUnit && row.hasCell(Measure::isPossible)));
    }
}
