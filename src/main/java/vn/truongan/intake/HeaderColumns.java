package vn.truongan.intake;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vn.truongan.intake.grid.Row;
import vn.truongan.intake.value.Decimals;
import vn.truongan.intake.value.Measure;
import vn.truongan.intake.value.Texts;

/** Makes columns of a header of one or more rows. */
final class HeaderColumns {

    private static final Pattern HEIGHT_IN_METRES = Pattern.compile("[0-2](?:[.,]\\d\\d?)?");

    private static final Pattern OUTCOME_WORD = Pattern.compile("\\b(?:dat|vuot)\\b");

    private static final Set<ColumnRole> ROW_HEADS = Set.of(ColumnRole.POINT, ColumnRole.SERIAL_NUMBER);

    private HeaderColumns() {}

    static List<Column> of(List<Row> header, HeaderRows vocabulary) {
        int width = header.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        List<Column> columns = new ArrayList<>();
        List<String> toTheLeft = Collections.nCopies(header.size(), "");
        for (int index = 0; index < width; index++) {
            List<String> own = ownParts(header, index);
            List<String> parts = withGroups(own, toTheLeft);
            columns.add(column(index, parts, own, vocabulary, columns));
            toTheLeft = parts;
        }
        return columns;
    }

    /** One text for each row of the header. A cell merged downwards counts once, and a dash not at all. */
    private static List<String> ownParts(List<Row> header, int index) {
        List<String> parts = new ArrayList<>();
        for (Row row : header) {
            String text = Measure.isAbsent(row.cell(index))
                    ? ""
                    : Texts.shorten(row.cell(index).text(), Headings.MAX_LENGTH);
            boolean height = Decimals.isPlain(text) && isHeights(row);
            parts.add(parts.contains(text) ? "" : height ? text + " m" : text);
        }
        return parts;
    }

    /** "1 | 2 | 3" may be repeats, which must not be averaged as heights are. */
    private static boolean isHeights(Row row) {
        List<String> numbers = row.texts().stream().filter(Decimals::isPlain).toList();
        return numbers.stream().allMatch(HEIGHT_IN_METRES.asMatchPredicate())
                && numbers.stream().anyMatch(number -> number.length() > 1);
    }

    /** A merged heading is written once, at its left end, and has something under it in each of its columns. */
    private static List<String> withGroups(List<String> own, List<String> toTheLeft) {
        List<String> parts = new ArrayList<>(own);
        for (int level = 0; level < own.size() && own.get(level).isEmpty(); level++) {
            if (hasTextBelow(own, level) && hasTextBelow(toTheLeft, level)) {
                parts.set(level, toTheLeft.get(level));
            }
        }
        return parts;
    }

    private static boolean hasTextBelow(List<String> parts, int level) {
        return parts.stream().skip(level + 1L).anyMatch(part -> !part.isEmpty());
    }

    private static Column column(
            int index, List<String> parts, List<String> own, HeaderRows vocabulary, List<Column> before) {
        List<String> written =
                withHeightScale(parts.stream().filter(part -> !part.isEmpty()).toList());
        if (written.isEmpty()) {
            String letter = Column.letter(index);
            return new Column(
                    index,
                    letter,
                    vocabulary.isMapped(FoundColumn.UNTITLED + letter)
                            ? vocabulary.role(FoundColumn.UNTITLED + letter).orElse(null)
                            : null);
        }
        String heading = Texts.shorten(String.join(" ", written), Headings.MAX_LENGTH);
        Optional<ColumnRole> role = vocabulary.role(heading);
        if (vocabulary.isMapped(heading) || written.size() == 1) {
            return new Column(index, heading, role.orElse(null));
        }
        String lowest = written.get(written.size() - 1);
        if (RowLabels.headsAnOutcome(lowest)) {
            return new Column(index, heading, roleOfOutcome(written, vocabulary, before));
        }
        // "Đơn vị" under the points' heading labels a row of units.
        Optional<ColumnRole> top = vocabulary.role(written.get(0)).filter(ROW_HEADS::contains);
        if (top.isPresent() && vocabulary.role(lowest).equals(Optional.of(ColumnRole.UNIT))) {
            return new Column(index, written.get(0), top.get());
        }
        Optional<ColumnRole> alone = vocabulary.role(lowest).filter(found -> standsAlone(found, lowest));
        if (role.isEmpty() && alone.isPresent()) {
            return new Column(index, lowest, alone.get());
        }
        // A group of limits or notes may not reach as far right as it seems to.
        boolean ignoredByNeighbour = role.equals(Optional.of(ColumnRole.IGNORED)) && !parts.equals(own);
        if (ignoredByNeighbour
                && alone.isPresent()
                && before.stream()
                        .noneMatch(column ->
                                column.role() == alone.get() && column.heading().endsWith(lowest))) {
            return new Column(index, heading, alone.get() == ColumnRole.IGNORED ? ColumnRole.IGNORED : null);
        }
        return new Column(index, heading, role.orElse(null));
    }

    /** Under "Độ cao (cm)" a bare number is a height in centimetres. */
    private static List<String> withHeightScale(List<String> written) {
        Optional<String> scale = ValueHeading.heightScale(String.join(" ", written));
        return written.stream()
                .map(part -> scale.isPresent() && Decimals.isPlain(part) ? part + " " + scale.get() : part)
                .toList();
    }

    /** "Đạt" under a heading with a unit holds values, unless these have a column of their own beside it. */
    private static @Nullable ColumnRole roleOfOutcome(
            List<String> written, HeaderRows vocabulary, List<Column> before) {
        String top = written.get(0);
        if (vocabulary.role(top).equals(Optional.of(ColumnRole.IGNORED))) {
            return ColumnRole.IGNORED;
        }
        String lowest = written.get(written.size() - 1);
        String group = written.subList(0, written.size() - 1).stream()
                .filter(part -> !vocabulary.role(part).equals(Optional.of(ColumnRole.IGNORED)))
                .collect(Collectors.joining(" "));
        boolean valuesBeside = before.stream()
                .anyMatch(column -> column.holdsValues()
                        && column.heading().startsWith(group)
                        && !OUTCOME_WORD.matcher(Texts.fold(column.heading())).find());
        if (valuesBeside
                || RowLabels.mayHeadACount(lowest)
                || ValueHeading.parse(group).unit() == null) {
            return null;
        }
        return vocabulary.role(group).orElse(null);
    }

    /** Whether the lowest heading says all that is needed, so that an unknown group over it does not matter. */
    private static boolean standsAlone(ColumnRole role, String heading) {
        return !role.holdsValues()
                || role.quantity() != null
                || (ValueHeading.parse(heading).position() == null
                        && ValueHeading.parse(heading).unit() == null
                        && ValueHeading.parse(heading).frequency() == null);
    }
}
