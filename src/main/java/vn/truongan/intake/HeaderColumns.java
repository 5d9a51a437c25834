package vn.truongan.intake;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import vn.truongan.intake.grid.Row;

/** Makes columns of a header of one or more rows. */
final class HeaderColumns {

    private static final Pattern HEIGHT_IN_METRES = Pattern.compile("[0-2](?:[.,]\\d\\d?)?");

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
        List<String> written = parts.stream().filter(part -> !part.isEmpty()).toList();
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

    /** Whether the lowest heading says all that is needed, so that an unknown group over it does not matter. */
    private static boolean standsAlone(ColumnRole role, String heading) {
        return !role.holdsValues()
                || role.quantity() != null
                || (ValueHeading.parse(heading).position() == null
                        && ValueHeading.parse(heading).unit() == null
                        && ValueHeading.parse(heading).frequency() == null);
    }
}
