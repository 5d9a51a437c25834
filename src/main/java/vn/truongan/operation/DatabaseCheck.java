package vn.truongan.operation;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.postgresql.Driver;
import org.postgresql.ds.PGSimpleDataSource;
import vn.truongan.tenancy.ServingRoleCheck;
import vn.truongan.web.Installation;

/** Tries the database as both roles, before a migration changes anything in it. */
final class DatabaseCheck {

    @FunctionalInterface
    private interface Inspection {
        void of(Connection connection) throws SQLException;
    }

    private static final int PATIENCE_SECONDS = 10;

    private final Settings settings;
    private final String url;
    private final List<String> problems = new ArrayList<>();

    private DatabaseCheck(Settings settings, String url) {
        this.settings = settings;
        this.url = url;
    }

    /** Passes over what cannot be tried for want of a setting, which {@link SettingsCheck} reports. */
    static List<String> problemsOf(Settings settings) {
        return settings.get(Settings.DB_URL)
                .filter(DatabaseCheck::isAddress)
                .map(url -> new DatabaseCheck(settings, url).run())
                .orElse(List.of());
    }

    static boolean isAddress(String url) {
        return Driver.parseURL(url, null) != null;
    }

    private List<String> run() {
        as("truongan_app", Settings.DB_PASSWORD, connection -> {
            ServingRoleCheck.problemOf(connection).ifPresent(problems::add);
            if (holds(connection, Installation.IS_DEMO) && !isServedOnLoopback()) {
                problems.add("The database is a demo, whose passwords are public. It is served only with"
                        + " QUARKUS_HTTP_HOST=127.0.0.1 and a TRUONGAN_URL on localhost.");
            }
        });
        as("truongan_owner", Settings.DB_OWNER_PASSWORD, connection -> {
            if (!holds(connection, "select has_schema_privilege('public', 'create')")) {
                problems.add("truongan_owner may not create tables. Make the database with deploy/postgres.");
            }
        });
        return problems.stream().distinct().toList();
    }

    private void as(String role, String passwordSetting, Inspection inspection) {
        Optional<String> password = settings.get(passwordSetting);
        if (password.isEmpty()) {
            return;
        }
        var source = new PGSimpleDataSource();
        source.setUrl(url);
        source.setLoginTimeout(PATIENCE_SECONDS);
        try (Connection connection = source.getConnection(role, password.get())) {
            inspection.of(connection);
        } catch (SQLException e) {
            boolean turnedAway = e.getSQLState() != null && e.getSQLState().startsWith("28");
            problems.add(
                    turnedAway
                            ? "PostgreSQL does not let %s in with %s: %s"
                                    .formatted(role, passwordSetting, e.getMessage())
                            : "The database of %s cannot be opened: %s".formatted(Settings.DB_URL, e.getMessage()));
        }
    }

    /** Unless told otherwise, Quarkus listens on every interface. */
    private boolean isServedOnLoopback() {
        return settings.get("QUARKUS_HTTP_HOST").filter(Addresses::isLoopback).isPresent()
                && settings.get(Settings.URL)
                        .flatMap(Addresses::web)
                        .filter(Addresses::isLoopback)
                        .isPresent();
    }

    private static boolean holds(Connection connection, String question) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet answer = statement.executeQuery(question)) {
            return answer.next() && answer.getBoolean(1);
        }
    }
}
