package vn.truongan.local;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** The folder in which everything lasts between starts. One launcher holds it at a time. */
final class DataFolder implements AutoCloseable {

    static final String LOCK = "lock";
    static final String MODE = "mode";
    static final String SECRETS = "secrets.properties";
    static final String POSTGRES = "postgres";
    static final String RESTORING = "restoring";

    private static final String DEMO = "demo";
    private static final String REAL = "real";

    private final Path path;
    private final FileChannel lock;

    private DataFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    static DataFolder lock(Path folder) {
        try {
            Path path = Disk.privateFolder(folder).toRealPath();
            FileChannel lock = Disk.tryLock(path.resolve(LOCK))
                    .orElseThrow(() -> new LaunchFailure(path
                            + " is in use by another launcher. Stop that one, or choose another folder with --data."));
            return new DataFolder(path, lock);
        } catch (IOException e) {
            throw new LaunchFailure(
                    "%s is not a folder that this user can write to. Choose another with --data. (%s)"
                            .formatted(folder, e),
                    e);
        }
    }

    static Path byDefault(boolean demo) {
        return Path.of(demo ? "demo-data" : "data");
    }

    static boolean holdsDemo(Path folder) throws IOException {
        return Files.readString(folder.resolve(MODE)).strip().equals(DEMO);
    }

    static void requireSecrets(Path folder) {
        Path file = folder.resolve(SECRETS);
        if (Files.notExists(file)) {
            throw new LaunchFailure(
                    file + " is missing, and the database cannot be opened without it. Restore it from a backup.");
        }
    }

    /** Half a database might well start, and nobody would know what it lacks. */
    static void requireNoBrokenRestore(Path folder) {
        if (Files.exists(folder.resolve(RESTORING))) {
            throw new LaunchFailure("A restore into " + folder + " did not finish. Empty it and restore again.");
        }
    }

    Path path() {
        return path;
    }

    /** Real records must never sit behind the demo's public passwords, so the first start settles the mode for good. */
    void requireMode(boolean demo) throws IOException {
        Path file = path.resolve(MODE);
        if (Files.notExists(file)) {
            Disk.writePrivate(file, (demo ? DEMO : REAL) + "\n");
        }
        boolean holdsDemo = holdsDemo(path);
        if (holdsDemo && !demo) {
            throw new LaunchFailure(
                    path + " holds a demo. Start it with --demo, or choose another folder with --data.");
        }
        if (demo && !holdsDemo) {
            throw new LaunchFailure(
                    path + " holds real data. Start it without --demo, or choose another folder with --data.");
        }
    }

    Secrets secrets() throws IOException {
        if (Files.exists(path.resolve(POSTGRES))) {
            requireSecrets(path);
        }
        return Secrets.keptIn(path.resolve(SECRETS));
    }

    Path subfolder(String name) throws IOException {
        return Disk.privateFolder(path.resolve(name));
    }

    /** A log for this start alone. The one before is kept beside it. */
    Path newLog(String name) throws IOException {
        Path log = subfolder("logs").resolve(name + ".log");
        if (Files.exists(log)) {
            Files.move(log, log.resolveSibling(name + ".previous.log"), StandardCopyOption.REPLACE_EXISTING);
        }
        return log;
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
