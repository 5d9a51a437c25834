package vn.truongan.upload;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import vn.truongan.explanation.Wording;
import vn.truongan.input.Fields;
import vn.truongan.intake.TypedReadings;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.regulation.Quantity;
import vn.truongan.regulation.Unit;
import vn.truongan.regulation.Zone;
import vn.truongan.site.PointView;
import vn.truongan.site.Register;
import vn.truongan.text.Problem;
import vn.truongan.text.Refusal;

/**
 * The grid for typing readings: a row for each point, quantity and frequency, with a value at each of the annex's three
 * heights. Its fields are numbered by row, as in {@code point-3}.
 */
final class Grid {

    static final int MAX_ROWS = 400;
    static final int SPARE_ROWS = 3;

    private static final List<String> HEIGHTS = List.of("0.5 m", "1 m", "1.5 m");
    private static final List<String> VALUES = List.of("low", "middle", "high");
    private static final List<String> SHARED = List.of("point", "quantity", "frequency", "unit", "minutesPerDay");

    /** The annex has the electric field measured up to here, and power density above. */
    private static final double DENSITY_FROM_MHZ = 300;

    private Grid() {}

    /** A row for everything that the register says must be measured. */
    static Map<String, Object> prefilled(Register register) {
        Map<String, Object> values = new HashMap<>();
        int row = 0;
        for (PointView point : register.points()) {
            for (Map<String, Object> cells : rowsFor(point)) {
                int number = ++row;
                cells.forEach((name, value) -> values.put(name + "-" + number, value));
            }
        }
        values.put("rows", Math.min(MAX_ROWS, row + SPARE_ROWS));
        return values;
    }

    /** The rows that have a value, as intake takes them: one for each height. */
    static List<Map<String, String>> typed(Fields fields, int rows) {
        List<Map<String, String>> readings = new ArrayList<>();
        for (int row = 1; row <= rows; row++) {
            for (int height = 0; height < HEIGHTS.size(); height++) {
                Map<String, String> reading = new TreeMap<>();
                String value = fields.optional(VALUES.get(height) + "-" + row);
                if (value != null) {
                    for (String name : SHARED) {
                        reading.put(name, requireNonNullElse(fields.optional(name + "-" + row), ""));
                    }
                    reading.put("value", value);
                    reading.put("position", HEIGHTS.get(height));
                }
                readings.add(reading);
            }
        }
        return readings;
    }

    /** Notes each problem under the grid's own field, and refuses if there is any. */
    static List<MeasuredPoint> read(List<Map<String, String>> typed, Fields fields) {
        try {
            return TypedReadings.read(typed, fields.language());
        } catch (Refusal refusal) {
            for (Problem problem : refusal.problems()) {
                int index = requireNonNullElse(problem.row(), 1) - 1;
                String column = SHARED.contains(String.valueOf(problem.field()))
                        ? problem.field()
                        : VALUES.get(index % VALUES.size());
                fields.reject(column + "-" + (index / VALUES.size() + 1), problem.message());
            }
            return List.of();
        }
    }

    private static List<Map<String, Object>> rowsFor(PointView point) {
        if (point.transmitters().isEmpty()) {
            return List.of(Map.of("point", point.name()));
        }
        return point.sources().stream()
                .distinct()
                .flatMap(band -> quantitiesFor(point, band).stream()
                        .map(quantity -> Map.<String, Object>of(
                                "point", point.name(),
                                "frequency", Wording.band(band),
                                "quantity", quantity,
                                "unit",
                                        (quantity == Quantity.S ? Unit.MICROWATT_PER_CM2 : quantity.baseUnit())
                                                .symbol())))
                .toList();
    }

    private static List<Quantity> quantitiesFor(PointView point, Band band) {
        if (point.zone() == Zone.NEAR) {
            return List.of(Quantity.E, Quantity.H);
        }
        return List.of(band.fromMHz() > DENSITY_FROM_MHZ ? Quantity.S : Quantity.E);
    }
}
