package vn.truongan.intake.grid;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import vn.truongan.text.Message;
import vn.truongan.text.Problem;
import vn.truongan.text.Refusal;

/** CSV and TSV. */
final class DelimitedText implements Grid {

    /** In order of preference: a comma is the likeliest to be part of a text or a number. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', ',');

    /** Excel obeys such a first line and does not show it. */
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=([,;|\\t])\"?[\\r\\n]");

    private static final int LINES_SAMPLED = 200;

    private final TextFile file;
    private final char separator;
    private final int hiddenLines;

    DelimitedText(TextFile file, ToIntFunction<Row> knownHeadings) {
        Matcher stated = SEPARATOR_LINE.matcher(file.head());
        this.file = file;
        this.hiddenLines = stated.lookingAt() ? 1 : 0;
        this.separator = hiddenLines > 0 ? stated.group(1).charAt(0) : separatorOf(file.head(), knownHeadings);
    }

    @Override
    public void scan(RowSink sink) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
        int number = -hiddenLines;
        sink.startSheet(null);
        try (RowBoundReader reader = file.reader();
                CSVParser records = format.parse(reader)) {
            for (CSVRecord record : records) {
                reader.endRow();
                Row row = row(++number, record.values());
                if (number > 0 && !row.isBlank()) {
                    sink.row(row);
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw Refusal.invalid(List.of(new Problem(Math.max(number, 0) + 1, null, Message.of("intake_open_quote"))));
        }
        sink.endSheet();
    }

    @Override
    public Optional<TextFile> text() {
        return Optional.of(file);
    }

    @Override
    public boolean isCommaSeparated() {
        return separator == ',';
    }

    private static Row row(int number, String[] texts) {
        List<Cell> cells = new ArrayList<>(Math.min(texts.length, GridLimits.MAX_COLUMNS));
        for (String text : texts) {
            Cell cell = Cell.of(text);
            if (cells.size() < GridLimits.MAX_COLUMNS) {
                cells.add(cell);
            } else if (!cell.isBlank()) {
                throw GridLimits.rowTooLong();
            }
        }
        return new Row(number, cells);
    }

    /** The one that brings out most known headings; failing that, the first that most lines have. */
    private static char separatorOf(String head, ToIntFunction<Row> knownHeadings) {
        List<String> lines = head.replace("\"", "")
                .lines()
                .filter(line -> !line.isBlank())
                .limit(LINES_SAMPLED)
                .toList();
        Comparator<Character> byHeadings = Comparator.comparingInt(separator -> lines.stream()
                .map(line -> line.split(separator.toString(), GridLimits.MAX_COLUMNS))
                .filter(texts -> texts.length > 1)
                .mapToInt(texts -> knownHeadings.applyAsInt(row(1, texts)))
                .max()
                .orElse(0));
        Comparator<Character> byPresence = Comparator.comparing(separator ->
                2 * lines.stream().filter(line -> line.indexOf(separator) >= 0).count() >= lines.size());
        return Collections.max(SEPARATORS, byHeadings.thenComparing(byPresence));
    }
}
