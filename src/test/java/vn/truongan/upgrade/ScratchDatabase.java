package vn.truongan.upgrade;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.eclipse.microprofile.config.ConfigProvider;
import org.flywaydb.core.Flyway;
import org.postgresql.ds.PGSimpleDataSource;

/** An empty database beside the portal's, on the same server and with the same roles. */
final class ScratchDatabase implements AutoCloseable {

    private final String name = "upgrade_" + UUID.randomUUID().toString().replace("-", "");

    ScratchDatabase() throws SQLException {
        run(server(), """
                create database %s owner truongan_owner template template0
                    encoding 'UTF8' locale 'C' locale_provider builtin builtin_locale 'C.UTF-8'
                """.formatted(name));
    }

    /** The migrations up to a version, or to "latest", run as the portal runs them. */
    Flyway migrations(String version) {
        PGSimpleDataSource owner = as("truongan_owner", "quarkus.flyway.password");
        owner.setOptions("-c row_security=off");
        return Flyway.configure()
                .dataSource(owner)
                .locations("filesystem:db")
                .target(version)
                .ignoreMigrationPatterns("*:pending")
                .load();
    }

    /** In place of what the tables hold. */
    void load(List<Snapshot.Table> tables) throws SQLException, IOException {
        try (Connection connection = superuser();
                Statement statement = connection.createStatement()) {
            statement.execute(tables.stream()
                    .map(table -> "delete from public." + table.name())
                    .collect(Collectors.joining(";")));
            for (Snapshot.Table table : tables) {
                table.loadInto(connection);
            }
        }
    }

    void run(String sql) throws SQLException {
        run(unbound(), sql);
    }

    /** Bound by neither row security nor triggers, so that rows go in as they are and in any order. */
    Connection superuser() throws SQLException {
        return unbound().getConnection();
    }

    Connection servingRole() throws SQLException {
        return as("truongan_app", "quarkus.datasource.password").getConnection();
    }

    @Override
    public void close() throws SQLException {
        run(server(), "drop database " + name + " with (force)");
    }

    private PGSimpleDataSource unbound() {
        PGSimpleDataSource source = server();
        source.setDatabaseName(name);
        source.setOptions("-c session_replication_role=replica");
        return source;
    }

    private PGSimpleDataSource as(String role, String passwordSetting) {
        PGSimpleDataSource source = server();
        source.setDatabaseName(name);
        source.setUser(role);
        source.setPassword(setting(passwordSetting));
        return source;
    }

    private static PGSimpleDataSource server() {
        var source = new PGSimpleDataSource();
        source.setUrl(setting("tests.superuser-url"));
        return source;
    }

    private static void run(PGSimpleDataSource source, String sql) throws SQLException {
        try (Connection connection = source.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    private static String setting(String name) {
        return ConfigProvider.getConfig().getValue(name, String.class);
    }
}
