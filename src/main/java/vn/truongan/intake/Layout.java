package vn.truongan.intake;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vn.truongan.intake.grid.Row;
import vn.truongan.intake.value.Decimals;
import vn.truongan.intake.value.Measure;

/** The columns of a table, by role. */
final class Layout {

    /** A column that a table lacks is named as in the API, for the problems that say so. */
    private static final Map<ColumnRole, Column> ABSENT = Arrays.stream(ColumnRole.values())
            .collect(Collectors.toUnmodifiableMap(
                    role -> role, role -> Column.absent(role.name().toLowerCase(Locale.ROOT))));

    private final List<Column> columns;
    private final Map<ColumnRole, Column> byRole = new EnumMap<>(ColumnRole.class);
    private final List<Column> values;
    private final Memo<String, Boolean> headingsWithUnit =
            new Memo<>(heading -> ValueHeading.parse(heading).unit() != null);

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

    Column get(ColumnRole role) {
        return Objects.requireNonNull(byRole.getOrDefault(role, ABSENT.get(role)));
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

    /** For a table with no known column of values: whether it is about points rather than, say, equipment. */
    boolean mayHoldReadings() {
        return byRole.containsKey(ColumnRole.POINT)
                || byRole.containsKey(ColumnRole.QUANTITY)
                || (byRole.containsKey(ColumnRole.FREQUENCY) && !byRole.containsKey(ColumnRole.IGNORED));
    }

    /** Whether a point may take several numbered rows: one for each quantity, position or time. */
    boolean isTall() {
        return Stream.of(ColumnRole.QUANTITY, ColumnRole.UNIT, ColumnRole.POSITION, ColumnRole.TIME)
                .anyMatch(byRole::containsKey);
    }

    boolean namesUnit(Column column) {
        return headingsWithUnit.get(column.heading());
    }

    boolean isNumbered(Row row) {
        return Decimals.isPlain(get(ColumnRole.SERIAL_NUMBER).in(row).text());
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
