package vn.truongan.registerfile;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import vn.truongan.input.Fields;
import vn.truongan.intake.value.Texts;
import vn.truongan.province.Province;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.Names;
import vn.truongan.site.PointView;
import vn.truongan.site.SiteView;
import vn.truongan.site.TransmitterView;

/** A record of the register by column, as a file would state it. A value that it lacks is left out. */
final class RecordValues {

    /** A workbook keeps 15 digits of a number. */
    private static final double TOLERANCE = 1e-13;

    /** An export drops it. */
    private static final String JOINER = "\u200D";

    private RecordValues() {}

    static Map<RegisterColumn, Object> of(SiteView site) {
        Map<RegisterColumn, Object> values = new EnumMap<>(RegisterColumn.class);
        put(values, RegisterColumn.SITE_CODE, site.code());
        put(values, RegisterColumn.SITE_NAME, site.name());
        put(values, RegisterColumn.PROVINCE, site.province());
        put(values, RegisterColumn.ADDRESS, site.address());
        put(values, RegisterColumn.MONTHS, site.monthsBetween());
        return values;
    }

    static Map<RegisterColumn, Object> of(TransmitterView transmitter) {
        Map<RegisterColumn, Object> values = new EnumMap<>(RegisterColumn.class);
        put(values, RegisterColumn.TRANSMITTER_NAME, transmitter.name());
        put(values, RegisterColumn.KIND, transmitter.kind());
        put(values, RegisterColumn.FREQUENCY, transmitter.band());
        put(values, RegisterColumn.POWER, transmitter.powerWatts());
        put(values, RegisterColumn.IN_SERVICE, transmitter.inServiceOn());
        return values;
    }

    static Map<RegisterColumn, Object> of(PointView point) {
        Map<RegisterColumn, Object> values = new EnumMap<>(RegisterColumn.class);
        put(values, RegisterColumn.POINT_NAME, point.name());
        put(values, RegisterColumn.REACHED_BY, point.reach().transmitterIds());
        put(values, RegisterColumn.MINUTES, point.minutesPerDay());
        put(values, RegisterColumn.WORKERS, point.workers());
        put(values, RegisterColumn.JOB, point.job());
        put(values, RegisterColumn.ZONE, point.zone());
        return values;
    }

    /** As the record's form would be filled in. */
    static Fields fields(Map<RegisterColumn, Object> values) {
        Map<String, Object> fields = new HashMap<>();
        values.forEach((column, value) -> {
            if (value instanceof Band band) {
                fields.put(column.field(), band.fromMHz());
                fields.put(RegisterColumn.FREQUENCY_TO.field(), band.toMHz());
            } else {
                fields.put(column.field(), value instanceof Province province ? province.code() : value);
            }
        });
        return Fields.of(fields);
    }

    /** Equal, apart from what a spreadsheet cannot keep. */
    static boolean same(@Nullable Object one, Object other) {
        if (other.equals(one)) {
            return true;
        }
        if (one instanceof String a && other instanceof String b) {
            return Texts.clean(a.replace(JOINER, "")).equals(Texts.clean(b.replace(JOINER, "")));
        }
        if (one instanceof Band a && other instanceof Band b) {
            return same(a.fromMHz(), b.fromMHz()) && same(a.toMHz(), b.toMHz());
        }
        return one instanceof Double a && other instanceof Double b && Math.abs(a - b) <= TOLERANCE * a;
    }

    /** What a name or a code is matched by. */
    static String key(String name) {
        return Names.key(Texts.clean(name));
    }

    private static void put(Map<RegisterColumn, Object> values, RegisterColumn column, @Nullable Object value) {
        if (value != null) {
            values.put(column, value);
        }
    }
}
