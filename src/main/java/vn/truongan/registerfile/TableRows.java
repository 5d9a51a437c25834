package vn.truongan.registerfile;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vn.truongan.intake.CellReader;
import vn.truongan.intake.Place;
import vn.truongan.intake.Problems;
import vn.truongan.intake.grid.Cell;
import vn.truongan.intake.grid.Row;
import vn.truongan.site.RegisterPart;
import vn.truongan.text.Message;

/** Reads the rows of one table, in which a name may be written once for several rows. */
final class TableRows {

    private final Header header;
    private final CellValues cells;
    private final Problems problems;

    private final Map<RegisterColumn, Cell> cellsAbove = new EnumMap<>(RegisterColumn.class);

    /** Rows that repeat a cell share its value, which a large file needs. */
    private final Map<RegisterColumn, Object> valuesAbove = new EnumMap<>(RegisterColumn.class);

    private @Nullable RegisterRow above;

    TableRows(Header header, CellValues cells, Problems problems) {
        this.header = header;
        this.cells = cells;
        this.problems = problems;
    }

    /** Whether a row has nothing in the columns that are read. Such a row ends the run of a name. */
    boolean isSection(Row row) {
        boolean section = header.positions().values().stream()
                .allMatch(position -> row.cell(position).isBlank());
        if (section) {
            above = null;
        }
        return section;
    }

    Optional<RegisterRow> read(Row row) {
        Mention site = mention(RegisterPart.SITE, row);
        Mention transmitter = mention(RegisterPart.TRANSMITTER, row);
        Mention point = mention(RegisterPart.POINT, row);
        cells.joinBand(transmitter);
        if (above != null && !(isEmpty(transmitter) && isEmpty(point)) && site.mayContinue(above.site())) {
            site = site.isAnonymous() || header.describesSites() ? site.continuing(above.site()) : site;
            site = site.values().equals(above.site().values()) ? above.site() : site;
            if (transmitter.isAnonymous() && !isEmpty(point) && above.transmitter() != null) {
                transmitter = transmitter.continuing(above.transmitter());
            }
        }
        Mention namedSite = named(site);
        Mention namedTransmitter = isEmpty(transmitter) ? null : named(transmitter);
        Mention namedPoint = isEmpty(point) ? null : named(point);
        above = namedSite == null ? null : new RegisterRow(namedSite, namedTransmitter, namedPoint);
        return Optional.ofNullable(above);
    }

    private @Nullable Mention named(Mention mention) {
        if (mention.isAnonymous() || mention.namesNone()) {
            mention.refuse(
                    RegisterColumn.nameOf(mention.part()), Message.of("import_name_missing", mention.part()), problems);
            return null;
        }
        return mention;
    }

    private Mention mention(RegisterPart part, Row row) {
        Map<RegisterColumn, Object> values = new EnumMap<>(RegisterColumn.class);
        // A row from an export means what it says, even if a name there is "nt".
        boolean literal = !row.cell(header.positions().getOrDefault(RegisterColumn.SITE_ID, -1))
                .isBlank();
        header.positions().forEach((column, position) -> {
            Cell cell = row.cell(position);
            if (column.part() == part && !cell.isBlank()) {
                if (literal || !valuesAbove.containsKey(column) || !CellReader.isDitto(cell)) {
                    readIfNew(column, cell, row);
                }
                values.put(column, requireNonNull(valuesAbove.get(column)));
            }
        });
        return new Mention(part, header, row.number(), values);
    }

    private void readIfNew(RegisterColumn column, Cell cell, Row row) {
        if (!cell.equals(cellsAbove.put(column, cell)) || Mention.UNREADABLE.equals(valuesAbove.get(column))) {
            valuesAbove.put(
                    column,
                    cells.read(
                            column,
                            cell,
                            new Place(header.sheet(), row.number()),
                            requireNonNull(header.heading(column))));
        }
    }

    private static boolean isEmpty(Mention mention) {
        return mention.values().values().stream().allMatch(Mention.DASH::equals);
    }
}
