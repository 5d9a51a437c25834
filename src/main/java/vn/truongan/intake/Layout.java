package vn.truongan.intake;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import vn.truongan.intake.grid.Row;

/** The columns of a table, by role. */
final class Layout {

    private final List<Column> columns;
    private final Map<ColumnRole, Column> byRole = new EnumMap<>(ColumnRole.class);
    private final List<Column> values;

    Layout(List<Column> columns) {
        this.columns = columns;
        this.values = columns.stream().filter(Column::holdsValues).toList();
        for (Column column : columns) {
            if (column.role() != null) {
                byRole.putIfAbsent(column.role(), column);
            }
        }
        if (!byRole.containsKey(ColumnRole.POINT) && byRole.containsKey(ColumnRole.AREA)) {
            byRole.put(ColumnRole.POINT, byRole.remove(ColumnRole.AREA));
        }
    }

    List<Column> all() {
        return columns;
    }

    List<Column> values() {
        return values;
    }

    /** A column that the table lacks is named as in the API, for the problems that say so. */
    Column get(ColumnRole role) {
        Column column = byRole.get(role);
        return column != null ? column : Column.absent(role.name().toLowerCase(Locale.ROOT));
    }

    /** A row may reach past its header. */
    Column at(int index) {
        return index < columns.size() ? columns.get(index) : new Column(index, Column.letter(index), null);
    }

    /** In "E | unit | H | unit" each has its own. */
    Column unitOf(Column value) {
        List<Column> units = columns.stream()
                .filter(column -> column.role() == ColumnRole.UNIT)
                .toList();
        if (units.size() < 2) {
            return get(ColumnRole.UNIT);
        }
        int step = units.get(0).index() < values.get(0).index() ? -1 : 1;
        return units.stream()
                .filter(unit -> (unit.index() - value.index()) * step > 0)
                .min(Comparator.comparingInt(unit -> Math.abs(unit.index() - value.index())))
                .orElse(Column.absent("unit"));
    }

    /** Columns that claim a role which another has taken, so that one of the two would go unread. */
    List<Column> rivals() {
        Set<ColumnRole> repeatable =
                Set.of(ColumnRole.UNIT, ColumnRole.IGNORED, ColumnRole.SERIAL_NUMBER, ColumnRole.AREA);
        return columns.stream()
                .filter(column -> column.role() != null
                        && !column.holdsValues()
                        && !repeatable.contains(column.role())
                        && !get(column.role()).equals(column))
                .toList();
    }

    boolean hasValueIn(Row row) {
        for (Column column : values) {
            if (!Measure.isAbsent(column.in(row))) {
                return true;
            }
        }
        return false;
    }
}
