package vn.truongan.intake;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import vn.truongan.intake.grid.Row;
import vn.truongan.intake.value.Measure;
import vn.truongan.intake.value.Texts;

/** Lists a file's columns with a few of their values. */
final class ColumnSurvey implements SheetReader.Tables {

    private static final int SAMPLES = 3;
    private static final int MAX_COLUMNS = 1000;

    private final Map<List<String>, FoundColumn> found = new LinkedHashMap<>();
    private final HeaderRows vocabulary;
    private @Nullable String sheet;
    private @Nullable Layout layout;

    /** Where no heading is known, the header is the last row of words above the first numbers. */
    private @Nullable Row lastWords;

    private final List<Row> underLastWords = new ArrayList<>();

    ColumnSurvey(HeaderRows vocabulary) {
        this.vocabulary = vocabulary;
    }

    List<FoundColumn> columns() {
        return found.values().stream()
                .map(column ->
                        new FoundColumn(column.sheet(), column.heading(), List.copyOf(column.samples()), column.role()))
                .toList();
    }

    @Override
    public void startSheet(@Nullable String name) {
        sheet = name;
        layout = null;
        lastWords = null;
        underLastWords.clear();
    }

    @Override
    public void outside(Row row) {
        if (row.hasCell(Measure::isPossible)) {
            if (lastWords != null && underLastWords.size() < SAMPLES) {
                underLastWords.add(row);
            }
        } else if (row.texts().size()
                > (lastWords == null ? 1 : lastWords.texts().size() - (underLastWords.isEmpty() ? 1 : 0))) {
            lastWords = row;
            underLastWords.clear();
        }
    }

    @Override
    public void header(int row, List<Column> columns) {
        layout = new Layout(columns);
        columns.stream()
                .filter(column -> column.role() != null || !column.heading().equals(Column.letter(column.index())))
                .forEach(this::samplesOf);
    }

    @Override
    public void body(Row row) {
        for (int i = 0; i < row.cells().size(); i++) {
            if (!row.cell(i).isBlank()) {
                List<String> samples = samplesOf(Objects.requireNonNull(layout).at(i));
                if (samples.size() < SAMPLES
                        && !samples.contains(Texts.quote(row.cell(i).text()))) {
                    samples.add(Texts.quote(row.cell(i).text()));
                }
            }
        }
    }

    @Override
    public void gap(int rowBefore, int rowAfter) {
        // Empty rows hold no samples.
    }

    @Override
    public void endSheet() {
        if (layout == null && lastWords != null) {
            header(lastWords.number(), HeaderColumns.of(List.of(lastWords), vocabulary));
            underLastWords.forEach(this::body);
        }
    }

    private List<String> samplesOf(Column column) {
        boolean untitled = column.role() == null && column.heading().equals(Column.letter(column.index()));
        String heading = untitled ? FoundColumn.UNTITLED + column.heading() : column.heading();
        List<String> key = List.of(String.valueOf(sheet), heading);
        if (found.size() == MAX_COLUMNS && !found.containsKey(key)) {
            return new ArrayList<>();
        }
        return found.computeIfAbsent(key, absent -> new FoundColumn(sheet, heading, new ArrayList<>(), column.role()))
                .samples();
    }
}
