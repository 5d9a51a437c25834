package vn.truongan.calculator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vn.truongan.intake.TypedReadings;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.text.Language;
import vn.truongan.text.Message;
import vn.truongan.text.Problem;
import vn.truongan.text.Refusal;
import vn.truongan.web.Address;

/** The calculator's rows as its address holds them: {@code value1}, {@code unit1}, {@code value2} and so on. */
record TypedGrid(Address address) {

    /** A full grid fits {@code quarkus.http.limits.max-initial-line-length}, even if every letter has accents. */
    static final int MAX_ROWS = 12;

    private static final Pattern CELL = Pattern.compile(
            Stream.of(GridColumn.values()).map(GridColumn::key).collect(Collectors.joining("|", "(?:", ")(\\d+)")));

    boolean isSent() {
        return address.query().keySet().stream().anyMatch(CELL.asMatchPredicate());
    }

    /** The last row with anything in it, or 0. */
    int lastUsedRow() {
        return IntStream.rangeClosed(1, MAX_ROWS)
                .filter(row -> Stream.of(GridColumn.values())
                        .anyMatch(column -> !text(column, row).isEmpty()))
                .max()
                .orElse(0);
    }

    String text(GridColumn column, int row) {
        return address.parameter(column.nameIn(row));
    }

    /** A reading that names no point belongs to the point above it. */
    List<MeasuredPoint> read(Language typedIn) {
        refuseStrayCells();
        List<Map<String, String>> rows = new ArrayList<>();
        String point = Message.of("calculator_first_point").in(typedIn);
        for (int row = 1; row <= MAX_ROWS; row++) {
            Map<String, String> cells = new HashMap<>();
            for (GridColumn column : GridColumn.values()) {
                cells.put(column.key(), text(column, row));
            }
            if (!text(GridColumn.POINT, row).isEmpty()) {
                point = text(GridColumn.POINT, row);
            } else if (cells.values().stream().anyMatch(text -> !text.isEmpty())) {
                cells.put(GridColumn.POINT.key(), point);
            }
            rows.add(cells);
        }
        return TypedReadings.read(rows, typedIn);
    }

    /** An address written by hand may hold more than the grid does. Dropping a reading could turn the verdict. */
    private void refuseStrayCells() {
        Set<String> known = IntStream.rangeClosed(1, MAX_ROWS)
                .boxed()
                .flatMap(row -> Stream.of(GridColumn.values()).map(column -> column.nameIn(row)))
                .collect(Collectors.toSet());
        address.query().forEach((name, values) -> {
            if (CELL.matcher(name).matches() && (!known.contains(name) || values.size() > 1)) {
                throw Refusal.invalid(
                        List.of(new Problem(null, null, Message.of("calculator_stray_cell", name, MAX_ROWS))));
            }
        });
    }
}
