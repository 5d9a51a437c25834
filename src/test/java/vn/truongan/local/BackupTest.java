package vn.truongan.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Backups of a real PostgreSQL. DemoIT restores a whole portal, with its accounts. */
class BackupTest {

    private static final int ROWS = 5_000;
    private static final int MOST_ROUNDS = 50;

    @TempDir
    Path temp;

    @Test
    void aBackupUnderWritesHoldsOneMoment() throws Exception {
        Path data = temp.resolve("data");
        Path file = temp.resolve("backup.zip");
        long rounds;
        try (Server server = Server.start(data)) {
            server.run("create table tally as select id, 0 as round from generate_series(1, %d) id".formatted(ROWS));
            server.run("update tally set round = 1");
            FutureTask<Path> backup = new FutureTask<>(() -> {
                Backup.take(data, file);
                return file;
            });
            new Thread(backup).start();
            // Each round rewrites every row. A checkpoint would recycle the log, unless the backup holds on to it.
            for (rounds = 1; !backup.isDone() && rounds < MOST_ROUNDS; rounds++) {
                server.run("update tally set round = round + 1");
                if (rounds % 20 == 0) {
                    server.run("select pg_switch_wal(); checkpoint");
                }
            }
            backup.get();
        }

        try (Server restored = Server.start(restore(file))) {
            assertThat(restored.number("select count(*) from tally")).isEqualTo(ROWS);
            assertThat(restored.number("select count(distinct round) from tally"))
                    .isOne();
            assertThat(restored.number("select min(round) from tally")).isBetween(1L, rounds);
        }
    }

    @Test
    void aServerThatNoLauncherHoldsIsNotTakenForAStoppedOne() throws Exception {
        Path data = temp.resolve("data");
        Path file = temp.resolve("backup.zip");
        try (Server server = Server.start(data)) {
            Files.delete(data.resolve(DataFolder.LOCK));
            Path moved = Files.move(data, temp.resolve("moved"));
            try {
                assertThatThrownBy(() -> Backup.take(moved, file)).isInstanceOf(LaunchFailure.class);
            } finally {
                Files.move(moved, data);
            }
            assertThat(file).doesNotExist();
            assertThat(server.number("select 1")).isOne();
        }
    }

    private Path restore(Path file) throws IOException {
        Path folder = temp.resolve("restored");
        try (BackupFile backup = BackupFile.verified(file)) {
            Restore.into(folder, backup);
        }
        return folder;
    }

    /** The launcher's PostgreSQL, without Keycloak or a portal. */
    private record Server(Launch launch, Connection connection) implements AutoCloseable {

        static Server start(Path data) throws Exception {
            DataFolder folder = DataFolder.lock(data);
            folder.requireMode(false);
            var launch = new Launch(
                    Installation.at(Path.of("")),
                    folder,
                    InstalledPortal.freePorts(),
                    false,
                    folder.secrets(),
                    Cache.ofUser(folder),
                    new Supervisor(folder));
            var postgres = new Postgres(launch);
            Databases databases = postgres.start();
            postgres.keepForGood();
            return new Server(launch, databases.connect());
        }

        void run(String sql) throws SQLException {
            try (Statement statement = connection.createStatement()) {
                statement.execute(sql);
            }
        }

        long number(String query) throws SQLException {
            try (Statement statement = connection.createStatement();
                    ResultSet answer = statement.executeQuery(query)) {
                answer.next();
                return answer.getLong(1);
            }
        }

        @Override
        public void close() throws IOException, SQLException {
            connection.close();
            launch.supervisor().close();
            launch.folder().close();
        }
    }
}
