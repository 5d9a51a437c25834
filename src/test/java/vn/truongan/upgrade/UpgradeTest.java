package vn.truongan.upgrade;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.upgrade.Snapshot.column;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusMock;
import jakarta.inject.Inject;
import jakarta.persistence.metamodel.EntityType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.flywaydb.core.api.output.ValidateResult;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import vn.truongan.status.Statuses;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Role;
import vn.truongan.tenancy.Tenant;
import vn.truongan.testing.PortalTest;
import vn.truongan.upgrade.Snapshot.Table;

/** Today's migrations and classes must open the database of every release whole. */
@PortalTest
class UpgradeTest {

    /** JSON that is only ever shown or exported as text. */
    private static final List<String> READ_BY_NO_CLASS = List.of("event.details");

    private static final List<String> WRITTEN_BY_A_REPLAY =
            List.of("site_status", "status_period", "corrective_action");

    @Inject
    SessionFactory sessions;

    @Inject
    Tenant tenant;

    @Inject
    Statuses statuses;

    static List<String> releases() throws IOException {
        try (Stream<Path> files = Files.list(Snapshot.RELEASES)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".xz"))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void opensWhole(String file) throws SQLException, IOException {
        Snapshot release = Snapshot.read(Snapshot.RELEASES.resolve(file));
        try (var database = new ScratchDatabase()) {
            String version = String.valueOf(release.schemaVersion());
            database.migrations(version).migrate();
            database.load(List.of(release.table(Snapshot.HISTORY)));
            ValidateResult checksums = database.migrations(version).validateWithResult();
            assertThat(checksums.invalidMigrations)
                    .as("Migrations edited since %s was made; see Upgrading in docs/operating.md", file)
                    .map(migration -> migration.errorDetails.errorMessage)
                    .isEmpty();
            database.load(release.records());
            database.run(String.join("\n", release.sequences()));

            database.migrations("latest").migrate();

            assertUnchanged(release.records(), database);
            assertEveryEntityLoads(database);
            assertEverySiteReplaysToItsStatus(database);
        }
    }

    /** A migration that means to rewrite a column has to say here what becomes of it. */
    private static void assertUnchanged(List<Table> tables, ScratchDatabase database) throws SQLException, IOException {
        try (Connection connection = database.superuser()) {
            for (Table table : tables) {
                assertThat(table.in(connection).rows())
                        .as("%s (%s)", table.name(), table.columns())
                        .isEqualTo(table.rows());
            }
        }
    }

    /** Loading parses each enum and each JSON value, and fails on a name that today's class does not have. */
    private void assertEveryEntityLoads(ScratchDatabase database) throws SQLException {
        try (Connection connection = database.superuser();
                Session session = sessionOn(connection)) {
            for (EntityType<?> entity : sessions.getMetamodel().getEntities()) {
                String all = "from " + entity.getName();
                assertThat(session.createSelectionQuery(all, Object.class).getResultList())
                        .as(all)
                        .hasSize((int)
                                session.createSelectionQuery(all, Object.class).getResultCount());
            }
            assertThat(column(connection, """
                    select relname || '.' || attname from pg_class join pg_attribute on attrelid = pg_class.oid
                    where relnamespace = 'public'::regnamespace and relkind = 'r' and atttypid = 'jsonb'::regtype
                    """))
                    .as("JSON columns that no entity reads")
                    .filteredOn(name -> !columnsOfEntities().contains(name))
                    .containsExactlyInAnyOrderElementsOf(READ_BY_NO_CLASS);
        }
    }

    /** The statuses are spoilt first, so that only a replay of every site can make them what they were. */
    private void assertEverySiteReplaysToItsStatus(ScratchDatabase database) throws SQLException, IOException {
        try (Connection superuser = database.superuser();
                Connection serving = database.servingRole();
                Session session = sessionOn(serving)) {
            List<Table> stored = WRITTEN_BY_A_REPLAY.stream()
                    .map(Snapshot.of(superuser)::table)
                    .toList();
            List<String> sites = column(superuser, "select employer_id || ' ' || id from site");
            database.run("update site_status set exposed_workers = exposed_workers + 1");

            // For the rest of this test, the portal's own beans work on the other database.
            QuarkusMock.installMockForType(session, Session.class);
            serving.setAutoCommit(false);
            QuarkusTransaction.requiringNew().run(() -> {
                session.joinTransaction();
                sites.stream().map(ids -> ids.split(" ", 2)).forEach(ids -> replay(ids[0], ids[1]));
            });
            serving.commit();

            assertUnchanged(stored, database);
        }
    }

    private void replay(String employer, String site) {
        tenant.actAs(new Caller(
                Caller.PORTAL.person(), UUID.fromString(employer), OrganisationKind.EMPLOYER, "", Role.ADMIN));
        statuses.refresh(UUID.fromString(site));
    }

    private Session sessionOn(Connection connection) {
        return sessions.withOptions().connection(connection).openSession();
    }

    private Set<String> columnsOfEntities() {
        Set<String> columns = new HashSet<>();
        sessions.unwrap(SessionFactoryImplementor.class)
                .getMappingMetamodel()
                .forEachEntityDescriptor(entity -> entity.forEachSelectable((index, column) ->
                        columns.add(column.getContainingTableExpression() + "." + column.getSelectionExpression())));
        return columns;
    }
}
