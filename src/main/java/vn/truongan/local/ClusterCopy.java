package vn.truongan.local;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Copies PostgreSQL's files into a backup. The package has neither pg_dump nor pg_basebackup. */
final class ClusterCopy {

    private static final String WAL = "pg_wal";
    private static final Pattern WAL_SEGMENT = Pattern.compile("[0-9A-F]{24}");

    /** What the manual's "Making a Base Backup Using the Low Level API" says to leave out. */
    private static final Pattern LEFT_OUT = Pattern.compile("postmaster\\.(pid|opts)|pgsql_tmp.*|pg_internal\\.init.*");

    private static final Set<String> LEFT_EMPTY_WHILE_RUNNING = Set.of(
            WAL, "pg_replslot", "pg_dynshmem", "pg_notify", "pg_serial", "pg_snapshots", "pg_stat_tmp", "pg_subtrans");

    private final Path dataFolder;
    private final Path cluster;
    private final BackupFile.Writer backup;

    ClusterCopy(Path dataFolder, BackupFile.Writer backup) {
        this.dataFolder = dataFolder;
        this.cluster = Postgres.clusterIn(dataFolder);
        this.backup = backup;
    }

    /** With the whole log, so that a server that crashed recovers from the copy as it would from the original. */
    void ofStoppedServer() throws IOException {
        copyTree(cluster, false);
    }

    /**
     * The files change while they are read. At its first start the restored server mends them from the log that was
     * written meanwhile, and so arrives at the moment when the copy ended, in both databases alike.
     */
    void ofRunningServer(Secrets secrets) throws IOException {
        int port = ServerLock.in(cluster).port().orElseThrow(this::notRunning);
        try (Connection connection = new Databases(port, secrets).connect();
                Statement server = connection.createStatement()) {
            Path served = Path.of(ask(server, "show data_directory"));
            if (Files.notExists(served) || !Files.isSameFile(cluster, served)) {
                throw notRunning();
            }
            // Until this connection ends, the slot keeps a checkpoint from recycling the log.
            server.execute("select pg_create_physical_replication_slot('backup_' || pg_backend_pid(), true, true)");
            String firstSegment = ask(server, "select pg_walfile_name(pg_backup_start('truongan', fast => true))");
            copyTree(cluster, true);
            try (ResultSet end = server.executeQuery(
                    "select labelfile, pg_walfile_name(lsn - 1) from pg_backup_stop(wait_for_archive => false)")) {
                end.next();
                backup.add(nameOf(cluster.resolve("backup_label")), end.getString(1));
                copyLog(firstSegment, end.getString(2));
            }
            // Fails if the server, and with it the slot, went away while the log was read.
            server.execute("select");
        } catch (SQLException e) {
            throw new LaunchFailure("PostgreSQL could not finish the backup: " + e.getMessage(), e);
        }
    }

    private void copyTree(Path path, boolean running) throws IOException {
        String name = path.getFileName().toString();
        try {
            if (Files.isDirectory(path)) {
                List<Path> entries = running && LEFT_EMPTY_WHILE_RUNNING.contains(name) ? List.of() : entriesOf(path);
                backup.addFolder(nameOf(path));
                for (Path entry : entries) {
                    copyTree(entry, running);
                }
            } else {
                backup.add(nameOf(path), path);
            }
        } catch (NoSuchFileException dropped) {
            // A running server may drop a file at any time, and its log says so.
            if (!running) {
                throw dropped;
            }
        }
    }

    private void copyLog(String first, String last) throws IOException {
        backup.addFolder(nameOf(cluster.resolve(WAL).resolve("archive_status")));
        for (Path file : entriesOf(cluster.resolve(WAL))) {
            String name = file.getFileName().toString();
            if (WAL_SEGMENT.matcher(name).matches() && name.compareTo(first) >= 0 && name.compareTo(last) <= 0) {
                backup.add(nameOf(file), file);
            }
        }
    }

    private LaunchFailure notRunning() {
        return new LaunchFailure(dataFolder + " is being started, stopped or backed up. Try again in a moment.");
    }

    private String nameOf(Path path) {
        return dataFolder.relativize(path).toString();
    }

    /** A name that begins with a dot is not PostgreSQL's, but one like the Finder's .DS_Store. */
    private static List<Path> entriesOf(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> {
                        String name = entry.getFileName().toString();
                        return !name.startsWith(".") && !LEFT_OUT.matcher(name).matches();
                    })
                    .sorted()
                    .toList();
        }
    }

    private static String ask(Statement server, String question) throws SQLException {
        try (ResultSet answer = server.executeQuery(question)) {
            answer.next();
            return answer.getString(1);
        }
    }
}
