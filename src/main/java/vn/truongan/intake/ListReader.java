package vn.truongan.intake;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vn.truongan.intake.grid.Grid;
import vn.truongan.intake.grid.Grids;
import vn.truongan.intake.grid.Row;
import vn.truongan.intake.grid.RowSink;
import vn.truongan.intake.value.Decimals;
import vn.truongan.intake.value.Texts;
import vn.truongan.text.Message;

/** Finds tables of records, as against readings, in a file of any format: each under a header of one or two rows. */
public final class ListReader implements RowSink {

    private static final Pattern NOTE = Pattern.compile("(?:ghi chu|luu y|notes?|nguon|source) ?:|[#*]");

    private final ListTables tables;
    private final Problems problems;
    private final boolean commaSeparated;

    private @Nullable String sheet;
    private @Nullable Row openHeader;
    private List<String> headings = List.of();
    private int knownHeadings;
    private boolean signed;

    private ListReader(ListTables tables, Problems problems, boolean commaSeparated) {
        this.tables = tables;
        this.problems = problems;
        this.commaSeparated = commaSeparated;
    }

    /** Refuses a file that is damaged or too large. */
    public static void read(byte[] bytes, ListTables tables, Problems problems) {
        ReadingFiles.checkSize(bytes);
        Grid grid = Grids.open(bytes, row -> known(row.texts(), tables));
        grid.scan(new ListReader(tables, problems, grid.isCommaSeparated()));
    }

    @Override
    public void startSheet(@Nullable String name) {
        sheet = name == null ? null : Texts.quote(name);
        headings = List.of();
        knownHeadings = 0;
    }

    @Override
    public void row(Row row) {
        Row top = openHeader;
        if (top != null) {
            boolean continued = continues(top, row);
            begin(top, continued ? row : top);
            if (continued) {
                return;
            }
        }
        if (isHeader(row)) {
            openHeader = row;
            return;
        }
        Place place = new Place(sheet, row.number());
        Optional<PassOverReason> reason = reasonToPassOver(row);
        signed = reason.equals(Optional.of(PassOverReason.SIGNATURE));
        if (reason.isPresent()) {
            tables.passOver(place, row, reason.get());
        } else if (overflows(row)) {
            problems.add(place, null, Message.of("intake_row_overflows"));
        } else {
            tables.row(place, row);
        }
    }

    @Override
    public void endSheet() {
        if (openHeader != null) {
            begin(openHeader, openHeader);
        }
    }

    /** Within a table more is asked, since a site may be called "Trạm" and its point "Vị trí". */
    private boolean isHeader(Row row) {
        if (hasNumber(row)) {
            return false;
        }
        List<String> labels =
                row.texts().stream().filter(text -> !text.endsWith(":")).toList();
        if (labels.stream().noneMatch(tables::namesRecords)) {
            return false;
        }
        int known = known(labels, tables);
        return known >= 2 && (4 * known >= 3 * row.texts().size() || known > knownHeadings);
    }

    private boolean continues(Row top, Row row) {
        if (row.number() != top.number() + 1 || hasNumber(row)) {
            return false;
        }
        List<String> joined = joined(top, row);
        List<String> extended = IntStream.range(0, joined.size())
                .filter(i -> !Texts.compact(row.cell(i).text()).isEmpty()
                        && !row.cell(i).equals(top.cell(i)))
                .mapToObj(joined::get)
                .toList();
        return 2 * known(extended, tables) > extended.size();
    }

    private void begin(Row top, Row bottom) {
        openHeader = null;
        headings = joined(top, bottom);
        knownHeadings = known(headings, tables);
        tables.header(new Place(sheet, bottom.number()), headings);
    }

    /** A heading merged sideways is written once, at its left end. */
    private List<String> joined(Row top, Row bottom) {
        List<String> joined = new ArrayList<>();
        String group = "";
        for (int i = 0; i < Math.max(top.cells().size(), bottom.cells().size()); i++) {
            String upper = Texts.shorten(top.cell(i).text(), Headings.MAX_LENGTH);
            String lower = Texts.shorten(bottom.cell(i).text(), Headings.MAX_LENGTH);
            group = upper.isEmpty() ? group : upper;
            boolean addsNothing =
                    Texts.compact(lower).isEmpty() || lower.equals(upper) || upper.endsWith("(" + lower + ")");
            joined.add(
                    addsNothing
                            ? upper
                            : Stream.of(lower + " " + group, group + " " + lower)
                                    .filter(tables::knows)
                                    .findFirst()
                                    .orElse(lower)
                                    .strip());
        }
        return joined;
    }

    private Optional<PassOverReason> reasonToPassOver(Row row) {
        List<String> texts = row.texts();
        if (headings.isEmpty()) {
            return Optional.of(PassOverReason.TITLE);
        }
        if (RowLabels.numbersTheColumns(row)) {
            return Optional.of(PassOverReason.COLUMN_NUMBERS);
        }
        if (texts.stream().skip(1).allMatch(Decimals::isPlain) && RowLabels.of(texts.get(0)) == RowLabels.Label.TOTAL) {
            return Optional.of(PassOverReason.SUMMARY_ROW);
        }
        if (texts.size() == 1 && NOTE.matcher(Texts.fold(texts.get(0))).lookingAt()) {
            return Optional.of(PassOverReason.SECTION_OR_NOTE);
        }
        boolean signersNames = signed
                && texts.size() <= 2
                && texts.stream().flatMapToInt(String::chars).noneMatch(Character::isDigit);
        return signersNames || !row.hasCell(cell -> !RowLabels.isSignature(cell))
                ? Optional.of(PassOverReason.SIGNATURE)
                : Optional.empty();
    }

    /** A comma outside quotes, as in 27,12, moves every later cell under the wrong heading. */
    private boolean overflows(Row row) {
        return commaSeparated
                && row.cells().size() > headings.size()
                && IntStream.range(1, row.cells().size())
                        .anyMatch(i -> (i >= headings.size() && !row.cell(i).isBlank())
                                || (Decimals.isPlain(row.cell(i - 1).text())
                                        && Decimals.isPlain(row.cell(i).text())));
    }

    private static boolean hasNumber(Row row) {
        return row.hasCell(cell -> Decimals.isPlain(cell.text()));
    }

    private static int known(List<String> texts, ListTables tables) {
        return (int) texts.stream().filter(tables::knows).count();
    }
}
