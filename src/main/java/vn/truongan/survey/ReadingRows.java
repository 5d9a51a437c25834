package vn.truongan.survey;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.Bound;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.regulation.Quantity;
import vn.truongan.regulation.Reading;
import vn.truongan.regulation.Unit;
import vn.truongan.regulation.Zone;

/** Makes points of the table's rows. Readings share their bands, positions and times, or those would outweigh them. */
final class ReadingRows {
    /** Beyond so many, values are too varied for sharing to repay the table that it takes. */
    private static final int MOST_SHARED = 10_000;

    private final ResultSet rows;
    private final Map<Band, Band> bands = new HashMap<>();
    private final Map<String, String> positions = new HashMap<>();
    private final Map<Instant, Instant> times = new HashMap<>();

    ReadingRows(ResultSet rows) {
        this.rows = rows;
    }

    /** The rows must come in order of survey, then of ordinal. */
    Map<UUID, List<MeasuredPoint>> bySurvey() throws SQLException {
        Map<UUID, List<MeasuredPoint>> points = new HashMap<>();
        boolean more = rows.next();
        while (more) {
            UUID surveyId = rows.getObject("survey_id", UUID.class);
            String name = rows.getString("point");
            Integer minutes = rows.getObject("minutes_per_day", Integer.class);
            String zone = rows.getString("zone");
            String job = rows.getString("job");
            List<Reading> readings = new ArrayList<>();
            do {
                readings.add(reading());
                more = rows.next();
            } while (more
                    && rows.getString("point").equals(name)
                    && rows.getObject("survey_id").equals(surveyId));
            points.computeIfAbsent(surveyId, absent -> new ArrayList<>())
                    .add(new MeasuredPoint(
                            name, minutes, zone == null ? null : Zone.valueOf(zone), job, readings, List.of()));
        }
        return points;
    }

    private Reading reading() throws SQLException {
        String position = rows.getString("position");
        OffsetDateTime time = rows.getObject("taken_at", OffsetDateTime.class);
        return new Reading(
                Quantity.valueOf(rows.getString("quantity")),
                shared(bands, new Band(rows.getDouble("from_mhz"), rows.getDouble("to_mhz"))),
                rows.getDouble("value"),
                Unit.valueOf(rows.getString("unit")),
                Bound.valueOf(rows.getString("bound")),
                position == null ? null : shared(positions, position),
                time == null ? null : shared(times, time.toInstant()));
    }

    private static <T> T shared(Map<T, T> known, T value) {
        if (known.size() > MOST_SHARED) {
            known.clear();
        }
        return known.computeIfAbsent(value, absent -> value);
    }
}
