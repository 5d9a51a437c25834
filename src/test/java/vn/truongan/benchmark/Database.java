package vn.truongan.benchmark;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.postgresql.PGConnection;

/** One database as its superuser, with triggers and foreign keys switched off. */
final class Database implements AutoCloseable {
    private final String url;
    private final Connection connection;

    Database(String superuserUrl) {
        this.url = superuserUrl;
        try {
            this.connection = DriverManager.getConnection(superuserUrl);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        run("set session_replication_role = replica; set jit = off; set synchronous_commit = off");
        run("set work_mem = '128MB'; set maintenance_work_mem = '512MB'");
    }

    /** The same address, for another database of the server. */
    static String urlOf(String name, String url) {
        return url.replaceFirst("(//[^/]+/)\\w+", "$1" + name);
    }

    Database connectAgain() {
        return new Database(url);
    }

    /** Nobody else may be connected to this one. */
    Database copyAs(String name) {
        run("create database %s owner truongan_owner template %s".formatted(name, value("select current_database()")));
        return new Database(urlOf(name, url));
    }

    void runScript(String name) {
        try (InputStream script = requireNonNull(Database.class.getResourceAsStream("/benchmark/" + name));
                Statement statement = connection.createStatement()) {
            statement.setEscapeProcessing(false);
            statement.execute(new String(script.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (SQLException e) {
            throw new IllegalStateException(name, e);
        }
    }

    void run(String sql, Object... values) {
        rows(sql, values);
    }

    String value(String sql, Object... values) {
        return column(sql, values).get(0);
    }

    List<String> column(String sql, Object... values) {
        return rows(sql, values).stream().map(row -> row.get(0)).toList();
    }

    List<List<String>> rows(String sql, Object... values) {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < values.length; i++) {
                statement.setObject(i + 1, values[i]);
            }
            return statement.execute() ? read(statement.getResultSet()) : List.of();
        } catch (SQLException e) {
            throw new IllegalStateException(sql, e);
        }
    }

    PGConnection driver() throws SQLException {
        return connection.unwrap(PGConnection.class);
    }

    @Override
    public void close() {
        try {
            connection.close();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private static List<List<String>> read(ResultSet result) throws SQLException {
        List<List<String>> rows = new ArrayList<>();
        while (result.next()) {
            List<String> row = new ArrayList<>();
            for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
                row.add(result.getString(i));
            }
            rows.add(row);
        }
        return rows;
    }
}
