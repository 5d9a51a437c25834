package vn.truongan.tenancy;

import io.quarkus.runtime.PreventFurtherStepsException;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Optional;
import javax.sql.DataSource;

/** Refuses to start as a database role that row security would not hold. */
@ApplicationScoped
public class ServingRoleCheck {

    /** A role can become any role that it is a member of, so their powers count as its own. */
    private static final String WAYS_OUT = """
            select current_user, string_agg(distinct way, ', ')
            from pg_roles r,
                 lateral (values
                     (rolsuper, 'it is a superuser'),
                     (rolbypassrls, 'it has BYPASSRLS'),
                     (rolreplication, 'it has REPLICATION'),
                     (rolname in ('pg_read_server_files', 'pg_write_server_files', 'pg_execute_server_program'),
                      'it reaches the files of the server'),
                     (r.oid = (select datdba from pg_database where datname = current_database()),
                      'it owns the database'),
                     (r.oid in (select relowner from pg_class where relnamespace = 'public'::regnamespace),
                      'it owns a table')
                 ) as ways (is_open, way)
            where is_open and pg_has_role(r.oid, 'member')
            """;

    private final DataSource pool;

    ServingRoleCheck(DataSource pool) {
        this.pool = pool;
    }

    public static Optional<String> problemOf(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet found = statement.executeQuery(WAYS_OUT)) {
            found.next();
            String role = found.getString(1);
            return Optional.ofNullable(found.getString(2))
                    .map(ways -> "The database role %s could bypass row security: %s.".formatted(role, ways));
        }
    }

    /** Asks the pool itself, since a Quarkus setting can give it another role than the one checked before the start. */
    void atStart(@Observes @Priority(1) StartupEvent start) throws SQLException {
        try (Connection connection = pool.getConnection()) {
            problemOf(connection).ifPresent(problem -> {
                throw new PreventFurtherStepsException("The portal cannot start. " + problem, 1);
            });
        }
    }
}
