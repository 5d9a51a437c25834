package vn.truongan.registerfile;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vn.truongan.intake.Place;
import vn.truongan.intake.Problems;
import vn.truongan.site.RegisterPart;
import vn.truongan.text.Message;

/** The columns of one table of a file. */
final class Header {

    /** Without the column that names their record these are an error. Others may mean something else there. */
    private static final Set<RegisterColumn> TELLING =
            Set.of(RegisterColumn.FREQUENCY, RegisterColumn.POWER, RegisterColumn.MINUTES);

    private final Place place;
    private final List<String> headings;
    private final Map<RegisterColumn, Integer> positions = new EnumMap<>(RegisterColumn.class);
    private final Set<RegisterColumn> missed = EnumSet.noneOf(RegisterColumn.class);

    Header(Place place, List<String> headings, Problems problems) {
        this.place = place;
        this.headings = headings;
        List<Optional<RegisterColumn>> meanings = RegisterHeadings.meanings(headings);
        for (int i = 0; i < headings.size(); i++) {
            Integer first = meanings.get(i).isPresent()
                    ? positions.putIfAbsent(meanings.get(i).get(), i)
                    : null;
            if (first != null) {
                problems.add(place, headings.get(i), Message.of("import_column_twice", headings.get(first)));
            }
        }
        for (RegisterPart part : RegisterPart.values()) {
            if (!names(part)) {
                if (part == RegisterPart.SITE
                        || TELLING.stream().anyMatch(column -> column.part() == part && has(column))) {
                    miss(RegisterColumn.nameOf(part), problems);
                }
                positions.keySet().removeIf(column -> column.part() == part);
            }
        }
    }

    @Nullable
    String sheet() {
        return place.sheet();
    }

    Map<RegisterColumn, Integer> positions() {
        return positions;
    }

    boolean has(RegisterColumn column) {
        return positions.containsKey(column);
    }

    boolean names(RegisterPart part) {
        return positions.keySet().stream().anyMatch(column -> column.part() == part && column.identifies());
    }

    /** Otherwise its code, name and province only say which site a transmitter or a point is at. */
    boolean describesSites() {
        return has(RegisterColumn.ADDRESS)
                || has(RegisterColumn.MONTHS)
                || has(RegisterColumn.SITE_RETIREMENT)
                || (!names(RegisterPart.TRANSMITTER) && !names(RegisterPart.POINT));
    }

    /** Null where the table lacks the column. */
    @Nullable
    String heading(RegisterColumn column) {
        Integer position = positions.get(column);
        return position == null ? null : headings.get(position);
    }

    /** A column that the table lacks is one fault, however many rows need it. */
    void miss(RegisterColumn column, Problems problems) {
        if (missed.add(column)) {
            problems.add(place, null, Message.of("import_column_missing", column));
        }
    }
}
