package vn.truongan.export;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.hibernate.Session;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Language;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;
import vn.truongan.time.PortalClock;
import vn.truongan.web.Downloads;
import vn.truongan.web.RequestLanguage;

/** Streams the caller's records, as {@link ExportPlan} lists them. */
@ApplicationScoped
class Exports {
    static final String ZIP = "application/zip";

    /** The transaction lasts as long as the download. */
    private static final Duration LONGEST = Duration.ofHours(2);

    private static final int ROWS_AT_A_TIME = 500;

    private static final String COLUMNS = """
            select attname
            from pg_attribute
            where attrelid = cast(? as regclass) and attnum > 0 and not attisdropped and atttypid <> cast('bytea' as regtype)
            order by attnum
            """;

    private interface RowsReader {
        long read(ResultSet rows) throws IOException, SQLException;
    }

    /** Each holds a connection, so an organisation has one at a time on a replica. */
    private final Set<UUID> exporting = ConcurrentHashMap.newKeySet();

    private final Session session;
    private final Tenant tenant;
    private final EventLog events;
    private final RequestLanguage language;
    private final PortalClock clock;

    Exports(Session session, Tenant tenant, EventLog events, RequestLanguage language, PortalClock clock) {
        this.session = session;
        this.tenant = tenant;
        this.events = events;
        this.language = language;
        this.clock = clock;
    }

    Caller requireExporter() {
        Caller caller = tenant.caller().requireAdmin();
        return caller.is(OrganisationKind.LAB) ? caller : caller.require(OrganisationKind.EMPLOYER);
    }

    /** The event commits first, so a download that is broken off is on record too. */
    @Transactional
    Response begin() {
        Caller caller = requireExporter();
        if (exporting.contains(caller.organisationId())) {
            throw busy();
        }
        events.record(EventKind.RECORDS_EXPORTED.of(caller.organisationId(), caller.organisationName()));
        Language reader = language.current();
        StreamingOutput body = output -> stream(caller, new Archive(output, reader, Archive.ROWS_IN_A_FILE), reader);
        return Downloads.of(body, ZIP, "truong-an-" + clock.today() + ".zip");
    }

    private void stream(Caller caller, Archive archive, Language reader) {
        if (!exporting.add(caller.organisationId())) {
            throw busy();
        }
        try {
            QuarkusTransaction.requiringNew()
                    .timeout((int) LONGEST.toSeconds())
                    .run(() -> session.doWork(connection -> {
                        try {
                            write(connection, caller, archive, reader);
                        } catch (IOException e) {
                            throw new UncheckedIOException(e);
                        }
                    }));
        } finally {
            exporting.remove(caller.organisationId());
        }
    }

    private void write(Connection connection, Caller caller, Archive archive, Language reader)
            throws IOException, SQLException {
        List<String> readMe = new ArrayList<>();
        Stream.of(
                        Message.of("export_readme_title", caller.organisationName(), clock.now()),
                        Message.of("export_readme_format"),
                        Message.of("export_readme_links"),
                        Message.of("export_readme_declared"),
                        Message.of("export_left_out"))
                .forEach(paragraph -> readMe.addAll(List.of(paragraph.in(reader), "")));
        for (ExportedTable table : ExportPlan.tablesOf(caller.kind())) {
            String query = table.query(
                    columnsOf(connection, table.table()),
                    table.holder().conditionFor(caller.kind()).orElseThrow());
            long count = read(connection, query, ROWS_AT_A_TIME, rows -> archive.addTable(table.name(), rows));
            readMe.add(Message.of("export_readme_line", table.name() + ".csv", count, table.about())
                    .in(reader));
        }
        for (ExportedFiles files : ExportPlan.filesOf(caller.kind())) {
            String query =
                    files.query(files.holder().conditionFor(caller.kind()).orElseThrow());
            long count = read(connection, query, files.atATime(), rows -> archive.addFiles(files.name(), rows));
            readMe.add(Message.of("export_readme_line", files.name() + "/", count, files.about())
                    .in(reader));
        }
        archive.addText("README.txt", readMe);
        archive.finish();
    }

    private static long read(Connection connection, String query, int atATime, RowsReader reader)
            throws IOException, SQLException {
        try (PreparedStatement statement = connection.prepareStatement(query)) {
            statement.setFetchSize(atATime);
            try (ResultSet rows = statement.executeQuery()) {
                return reader.read(rows);
            }
        }
    }

    private static List<String> columnsOf(Connection connection, String table) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(COLUMNS)) {
            statement.setString(1, table);
            try (ResultSet rows = statement.executeQuery()) {
                List<String> columns = new ArrayList<>();
                while (rows.next()) {
                    columns.add(rows.getString(1));
                }
                return columns;
            }
        }
    }

    private static Refusal busy() {
        return Refusal.conflict(Message.of("export_busy"));
    }
}
