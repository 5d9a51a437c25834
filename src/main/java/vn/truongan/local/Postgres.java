package vn.truongan.local;

import static vn.truongan.local.Secrets.Name.DB_SUPERUSER_PASSWORD;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.FilenameUtils;

/** The PostgreSQL server of a data folder. */
final class Postgres {

    private static final String UNFINISHED = "unfinished";

    private final Launch launch;
    private final Unprivileged user;
    private final Path cluster;
    private final Path unfinished;

    Postgres(Launch launch) throws IOException {
        this.launch = launch;
        this.user = Unprivileged.find(launch.folder());
        this.cluster = clusterIn(launch.folder().path());
        this.unfinished = launch.folder().subfolder(DataFolder.POSTGRES).resolve(UNFINISHED);
    }

    static Path clusterIn(Path dataFolder) {
        return dataFolder.resolve(DataFolder.POSTGRES).resolve("17");
    }

    /** Whether the folder has had a first start that finished. */
    static boolean isKeptIn(Path dataFolder) {
        Path cluster = clusterIn(dataFolder);
        return Files.exists(cluster) && Files.notExists(cluster.resolveSibling(UNFINISHED));
    }

    /** Starts the server and waits for it. At the first start it also creates the roles and databases. */
    Databases start() throws IOException, InterruptedException {
        Path programs = unpack().resolve("bin");
        boolean first = Files.notExists(cluster) || Files.exists(unfinished);
        if (first) {
            initialise(programs);
        }
        Console.say("Starting PostgreSQL...");
        int port = launch.ports().another();
        own(cluster);
        ProcessBuilder server = command(
                programs.resolve("postgres"),
                "-D",
                cluster.toString(),
                "--" + Processes.mark(launch.folder().path()),
                "--listen_addresses=" + Ports.LOOPBACK,
                "--port=" + port,
                "--unix_socket_directories=",
                "--fsync=on",
                "--synchronous_commit=on");
        overlookDeadServer(server);
        launch.supervisor().startService("PostgreSQL", "postgres", server);
        var databases = new Databases(port, launch.secrets());
        launch.supervisor().await("PostgreSQL", databases::acceptConnections);
        if (first) {
            databases.create(launch.installation().deploy().resolve("postgres"), launch.demo());
        }
        return databases;
    }

    /**
     * Until this is called, the next start discards the cluster and begins again, since Keycloak cannot always resume
     * a first start that was cut short. So it has to come before the portal stores anything.
     */
    void keepForGood() throws IOException {
        Disk.deleteDurably(unfinished);
    }

    /**
     * PostgreSQL takes any process with the id in its lock file for a running server. Named as pg_ctl names its own
     * parent, that id is passed over. Deleting the file would also drop the check for a dead server's live children.
     */
    private void overlookDeadServer(ProcessBuilder server) throws IOException {
        ServerLock lock = ServerLock.in(cluster);
        if (!lock.isHeld()) {
            lock.processId().ifPresent(id -> server.environment().put("PG_GRANDPARENT_PID", id.toString()));
        }
    }

    private Path unpack() throws IOException, InterruptedException {
        Path archive = launch.installation().postgresArchive();
        return launch.cache().entry(FilenameUtils.getBaseName(archive.toString()), draft -> {
            Console.say("Unpacking PostgreSQL (once)...");
            Archives.unpackTarInJar(archive, draft);
        });
    }

    private void initialise(Path programs) throws IOException, InterruptedException {
        Console.say("Creating the databases in " + launch.folder().path() + "...");
        Disk.writePrivate(unfinished, "The first start did not finish. The next one discards this database.\n");
        FileUtils.deleteDirectory(cluster.toFile());
        own(Files.createDirectory(cluster));
        Path password = Disk.writePrivate(
                cluster.resolveSibling("password"), launch.secrets().get(DB_SUPERUSER_PASSWORD));
        try {
            launch.supervisor()
                    .runTask(
                            "PostgreSQL's initdb",
                            "initdb",
                            command(
                                    programs.resolve("initdb"),
                                    "--pgdata=" + cluster,
                                    "--set=" + Processes.mark(launch.folder().path()),
                                    "--username=" + Databases.SUPERUSER,
                                    "--pwfile=" + password,
                                    "--auth=scram-sha-256",
                                    "--encoding=UTF8",
                                    "--locale=C",
                                    "--data-checksums"));
        } finally {
            Files.delete(password);
        }
    }

    /** PostgreSQL refuses a folder that is another user's, or that others can read. */
    private void own(Path folder) throws IOException {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        user.takeOver(folder);
    }

    private ProcessBuilder command(Path program, String... arguments) {
        List<String> command = new ArrayList<>(List.of(program.toString()));
        command.addAll(List.of(arguments));
        var builder = new ProcessBuilder(user.command(command));
        builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
        builder.environment().put("LC_ALL", "C");
        return builder;
    }
}
