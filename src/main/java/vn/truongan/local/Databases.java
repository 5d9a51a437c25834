package vn.truongan.local;

import static vn.truongan.local.Secrets.Name.DB_OWNER_PASSWORD;
import static vn.truongan.local.Secrets.Name.DB_PASSWORD;
import static vn.truongan.local.Secrets.Name.DB_SUPERUSER_PASSWORD;
import static vn.truongan.local.Secrets.Name.KEYCLOAK_DB_PASSWORD;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.regex.Pattern;
import org.postgresql.PGConnection;
import org.postgresql.ds.PGSimpleDataSource;
import org.postgresql.util.PSQLState;

/** The portal's and Keycloak's databases in a running PostgreSQL. */
record Databases(int port, Secrets secrets) {

    static final String SUPERUSER = "postgres";
    static final String PORTAL = "truongan";
    static final String KEYCLOAK = "keycloak";

    private static final Pattern END_OF_STATEMENT = Pattern.compile(";\\s*\\n");

    String url(String database) {
        return "jdbc:postgresql://%s:%d/%s".formatted(Ports.LOOPBACK, port, database);
    }

    String superuserUrl(String database) {
        return "%s?user=%s&password=%s".formatted(url(database), SUPERUSER, secrets.get(DB_SUPERUSER_PASSWORD));
    }

    boolean acceptConnections() {
        try (Connection connection = connect()) {
            return connection.isValid(0);
        } catch (SQLException e) {
            if (PSQLState.INVALID_PASSWORD.getState().equals(e.getSQLState())) {
                throw new LaunchFailure(
                        "PostgreSQL refuses the password in secrets.properties. Restore that file from a backup.", e);
            }
            return false;
        }
    }

    void create(Path scripts, boolean demo) throws IOException {
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            // One at a time, since CREATE DATABASE cannot share a transaction.
            for (String sql : statementsOf(scripts.resolve("truongan.sql"), scripts.resolve("keycloak.sql"))) {
                statement.execute(sql);
            }
            setPassword(connection, "truongan_owner", DB_OWNER_PASSWORD);
            setPassword(connection, "truongan_app", DB_PASSWORD);
            setPassword(connection, KEYCLOAK, KEYCLOAK_DB_PASSWORD);
            if (demo) {
                statement.execute("ALTER DATABASE truongan SET truongan.demo = 'on'");
            }
        } catch (SQLException e) {
            throw new LaunchFailure("Could not create the databases: " + e.getMessage(), e);
        }
    }

    private static List<String> statementsOf(Path portal, Path keycloak) throws IOException {
        return END_OF_STATEMENT
                .splitAsStream(Files.readString(portal) + Files.readString(keycloak))
                .toList();
    }

    /** The driver sends only a hash, so the password cannot end up in the server's log. */
    private void setPassword(Connection connection, String role, Secrets.Name secret) throws SQLException {
        connection
                .unwrap(PGConnection.class)
                .alterUserPassword(role, secrets.get(secret).toCharArray(), "scram-sha-256");
    }

    Connection connect() throws SQLException {
        var source = new PGSimpleDataSource();
        source.setUrl(url("postgres"));
        return source.getConnection(SUPERUSER, secrets.get(DB_SUPERUSER_PASSWORD));
    }
}
