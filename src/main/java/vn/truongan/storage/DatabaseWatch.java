package vn.truongan.storage;

import io.quarkus.scheduler.Scheduled;
import io.quarkus.scheduler.ScheduledExecution;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Initialized;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.transaction.TransactionScoped;
import java.sql.Connection;
import java.sql.SQLException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;
import org.postgresql.ds.PGSimpleDataSource;

/**
 * Asks PostgreSQL every second whether it is there. While it is not, transactions fail at once: a server that has gone
 * silent would otherwise keep every request, and so every worker thread, waiting.
 */
@ApplicationScoped
public class DatabaseWatch {

    /** For {@code skipExecutionIf}, so that jobs do not fill the log during an outage. */
    @Singleton
    public static class IsDown implements Scheduled.SkipPredicate {

        private final DatabaseWatch watch;

        IsDown(DatabaseWatch watch) {
            this.watch = watch;
        }

        @Override
        public boolean test(ScheduledExecution run) {
            return !watch.isUp();
        }
    }

    private static final int PATIENCE_SECONDS = 5;

    private final ServiceState state = new ServiceState("PostgreSQL");
    private final PGSimpleDataSource server = new PGSimpleDataSource();
    private final TransactionStart start;

    /** Not from the pool, which may be merely busy. */
    private @Nullable Connection connection;

    DatabaseWatch(
            @ConfigProperty(name = "quarkus.datasource.jdbc.url") String url,
            @ConfigProperty(name = "quarkus.datasource.username") String role,
            @ConfigProperty(name = "quarkus.datasource.password") String password,
            TransactionStart start) {
        this.start = start;
        server.setUrl(url);
        server.setUser(role);
        server.setPassword(password);
        server.setConnectTimeout(PATIENCE_SECONDS);
        server.setSocketTimeout(PATIENCE_SECONDS);
    }

    public boolean isUp() {
        return state.isUp();
    }

    /** One lost connection is no outage. It takes a new one that fails too. */
    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    synchronized void check() {
        try {
            if (connection != null && !connection.isValid(PATIENCE_SECONDS)) {
                connection.close();
            }
            if (connection == null || connection.isClosed()) {
                connection = server.getConnection();
            }
            state.answered();
        } catch (SQLException failure) {
            state.failed(failure);
        }
    }

    void refuseWhileDown(@Observes @Priority(1) @Initialized(TransactionScoped.class) Object transaction) {
        start.runOrAbandon(() -> {
            if (!state.isUp()) {
                throw Outages.refusal();
            }
        });
    }
}
