package vn.truongan.survey;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.Bound;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.regulation.Quantity;
import vn.truongan.regulation.Reading;
import vn.truongan.regulation.Unit;
import vn.truongan.regulation.Zone;
import vn.truongan.storage.Paging;

/** Writes and reads a survey's readings in bulk. Row security refuses {@code COPY}, so they go in as arrays. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class StoredReadings {

    private static final int ROWS_AT_A_TIME = 20_000;

    private static final String INSERT = """
            insert into reading (survey_id, ordinal, point, minutes_per_day, zone, job,
                                 quantity, from_mhz, to_mhz, value, unit, bound, position, taken_at)
            select ?, * from unnest(?::int[], ?::text[], ?::int[], ?::text[], ?::text[],
                                    ?::text[], ?::float8[], ?::float8[], ?::float8[], ?::text[], ?::text[], ?::text[],
                                    ?::timestamptz[])
            """;

    private static final String SELECT = """
            select * from reading where survey_id = ? and ordinal > ? and ordinal <= ? order by ordinal
            """;

    private record Row(int ordinal, MeasuredPoint point, Reading reading) {}

    private record Column(String type, Function<Row, @Nullable Object> value) {}

    private static final List<Column> COLUMNS = List.of(
            new Column("int4", Row::ordinal),
            new Column("text", row -> row.point().name()),
            new Column("int4", row -> row.point().minutesPerDay()),
            new Column("text", row -> row.point().zone()),
            new Column("text", row -> row.point().job()),
            new Column("text", row -> row.reading().quantity()),
            new Column("float8", row -> row.reading().band().fromMHz()),
            new Column("float8", row -> row.reading().band().toMHz()),
            new Column("float8", row -> row.reading().value()),
            new Column("text", row -> row.reading().unit()),
            new Column("text", row -> row.reading().bound()),
            new Column("text", row -> row.reading().position()),
            new Column("text", row -> row.reading().time()));

    private final Session session;

    StoredReadings(Session session) {
        this.session = session;
    }

    void add(UUID surveyId, List<MeasuredPoint> points) {
        session.flush();
        session.doWork(connection -> {
            List<Row> batch = new ArrayList<>();
            int ordinal = 0;
            for (MeasuredPoint point : points) {
                for (Reading reading : point.readings()) {
                    batch.add(new Row(++ordinal, point, reading));
                    if (batch.size() == ROWS_AT_A_TIME) {
                        insert(connection, surveyId, batch);
                        batch.clear();
                    }
                }
            }
            insert(connection, surveyId, batch);
        });
    }

    void remove(UUID draftId) {
        session.createNativeMutationQuery("delete from reading where survey_id = :survey")
                .setParameter("survey", draftId)
                .executeUpdate();
    }

    List<MeasuredPoint> of(UUID surveyId) {
        return of(surveyId, Paging.ALL);
    }

    /** The points that a page of the readings falls on, each with only the readings inside it. */
    List<MeasuredPoint> of(UUID surveyId, Paging paging) {
        return session.doReturningWork(connection -> {
            try (PreparedStatement select = connection.prepareStatement(SELECT)) {
                select.setObject(1, surveyId);
                select.setInt(2, paging.offset());
                select.setLong(3, (long) paging.offset() + paging.size());
                select.setFetchSize(ROWS_AT_A_TIME);
                try (ResultSet rows = select.executeQuery()) {
                    return points(rows);
                }
            }
        });
    }

    private static void insert(Connection connection, UUID surveyId, List<Row> rows) throws SQLException {
        try (PreparedStatement insert = connection.prepareStatement(INSERT)) {
            int parameter = 1;
            insert.setObject(parameter, surveyId);
            for (Column column : COLUMNS) {
                insert.setArray(
                        ++parameter,
                        connection.createArrayOf(
                                column.type(), rows.stream().map(column.value()).toArray()));
            }
            insert.executeUpdate();
        }
    }

    private static List<MeasuredPoint> points(ResultSet rows) throws SQLException {
        List<MeasuredPoint> points = new ArrayList<>();
        Map<Band, Band> sharedBands = new HashMap<>();
        boolean more = rows.next();
        while (more) {
            String name = rows.getString("point");
            Integer minutes = rows.getObject("minutes_per_day", Integer.class);
            String zone = rows.getString("zone");
            String job = rows.getString("job");
            List<Reading> readings = new ArrayList<>();
            while (more && rows.getString("point").equals(name)) {
                readings.add(reading(rows, sharedBands));
                more = rows.next();
            }
            points.add(new MeasuredPoint(
                    name, minutes, zone == null ? null : Zone.valueOf(zone), job, readings, List.of()));
        }
        return points;
    }

    private static Reading reading(ResultSet row, Map<Band, Band> sharedBands) throws SQLException {
        OffsetDateTime time = row.getObject("taken_at", OffsetDateTime.class);
        return new Reading(
                Quantity.valueOf(row.getString("quantity")),
                sharedBands.computeIfAbsent(new Band(row.getDouble("from_mhz"), row.getDouble("to_mhz")), band -> band),
                row.getDouble("value"),
                Unit.valueOf(row.getString("unit")),
                Bound.valueOf(row.getString("bound")),
                row.getString("position"),
                time == null ? null : time.toInstant());
    }
}
