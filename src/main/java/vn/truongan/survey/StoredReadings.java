package vn.truongan.survey;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.regulation.Reading;
import vn.truongan.storage.Paging;

/** Writes and reads a survey's readings in bulk. Row security refuses {@code COPY}, so they go in as arrays. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class StoredReadings {

    private static final int ROWS_AT_A_TIME = 20_000;

    private static final String INSERT = """
            insert into reading (survey_id, ordinal, point, minutes_per_day, zone, job,
                                 quantity, from_mhz, to_mhz, value, unit, bound, position, taken_at)
            select ?, unnest(?::int[]), unnest(?::text[]), unnest(?::int[]), unnest(?::text[]), unnest(?::text[]),
                   unnest(?::text[]), unnest(?::float8[]), unnest(?::float8[]), unnest(?::float8[]),
                   unnest(?::text[]), unnest(?::text[]), unnest(?::text[]),
                   to_timestamp(unnest(?::bigint[])) + unnest(?::int[]) * interval '1 microsecond'
            """;
    private static final String SELECT = """
            select * from reading where survey_id = any (?) and ordinal > ? and ordinal <= ? order by survey_id, ordinal
            """;
    private static final String RANGE_OF_A_POINT = """
            select min(ordinal), max(ordinal) from reading where survey_id = :survey group by point order by 1
            """;

    private record Row(int ordinal, MeasuredPoint point, Reading reading) {}

    /** The driver sends an array in binary only if it has the type of its elements, and as text to be parsed if not. */
    private record Column(IntFunction<Object[]> array, Function<Row, @Nullable Object> value) {}

    private static final List<Column> COLUMNS = List.of(
            new Column(Integer[]::new, Row::ordinal),
            new Column(String[]::new, row -> row.point().name()),
            new Column(Integer[]::new, row -> row.point().minutesPerDay()),
            new Column(String[]::new, row -> Objects.toString(row.point().zone(), null)),
            new Column(String[]::new, row -> row.point().job()),
            new Column(String[]::new, row -> row.reading().quantity().name()),
            new Column(Double[]::new, row -> row.reading().band().fromMHz()),
            new Column(Double[]::new, row -> row.reading().band().toMHz()),
            new Column(Double[]::new, row -> row.reading().value()),
            new Column(String[]::new, row -> row.reading().unit().name()),
            new Column(String[]::new, row -> row.reading().bound().name()),
            new Column(String[]::new, row -> row.reading().position()),
            new Column(Long[]::new, ofTime(Instant::getEpochSecond)),
            new Column(Integer[]::new, ofTime(time -> time.get(ChronoField.MICRO_OF_SECOND))));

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
        return between(surveyId, paging.offset(), (long) paging.offset() + paging.size());
    }

    /** One point, by its place in the survey from 0. */
    MeasuredPoint ofPoint(UUID surveyId, int index) {
        Object[] range = session.createNativeQuery(RANGE_OF_A_POINT, Object[].class)
                .setParameter("survey", surveyId)
                .setFirstResult(index)
                .setMaxResults(1)
                .getSingleResult();
        return between(surveyId, (int) range[0] - 1, (int) range[1]).get(0);
    }

    /** The first so many readings of each survey, in one statement. */
    Map<UUID, List<MeasuredPoint>> firstOfAll(List<UUID> surveyIds, int most) {
        return between(surveyIds, 0, most);
    }

    private List<MeasuredPoint> between(UUID surveyId, int after, long last) {
        return between(List.of(surveyId), after, last).getOrDefault(surveyId, List.of());
    }

    private Map<UUID, List<MeasuredPoint>> between(List<UUID> surveyIds, int after, long last) {
        return session.doReturningWork(connection -> {
            try (PreparedStatement select = connection.prepareStatement(SELECT)) {
                select.setArray(1, connection.createArrayOf("uuid", surveyIds.toArray()));
                select.setInt(2, after);
                select.setLong(3, last);
                select.setFetchSize(ROWS_AT_A_TIME);
                try (ResultSet rows = select.executeQuery()) {
                    return new ReadingRows(rows).bySurvey();
                }
            }
        });
    }

    private static void insert(Connection connection, UUID surveyId, List<Row> rows) throws SQLException {
        try (PreparedStatement insert = connection.prepareStatement(INSERT)) {
            int parameter = 1;
            insert.setObject(parameter, surveyId);
            for (Column column : COLUMNS) {
                insert.setObject(++parameter, rows.stream().map(column.value()).toArray(column.array()));
            }
            insert.executeUpdate();
        }
    }

    private static Function<Row, @Nullable Object> ofTime(Function<Instant, Object> part) {
        return row -> {
            Instant time = row.reading().time();
            return time == null ? null : part.apply(time);
        };
    }
}
