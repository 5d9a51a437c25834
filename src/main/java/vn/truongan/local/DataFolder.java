package vn.truongan.local;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** The folder in which everything lasts between starts. One launcher holds it at a time. */
final class DataFolder implements AutoCloseable {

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
            FileChannel lock = Disk.tryLock(path.resolve("lock"))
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

    Path path() {
        return path;
    }

    /** Real records must never sit behind the demo's public passwords, so the first start settles the mode for good. */
    void requireMode(boolean demo) throws IOException {
        Path file = path.resolve("mode");
        if (Files.notExists(file)) {
            Disk.writePrivate(file, (demo ? DEMO : REAL) + "\n");
        }
        boolean holdsDemo = Files.readString(file).strip().equals(DEMO);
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
        Path file = path.resolve("secrets.properties");
        if (Files.notExists(file) && Files.exists(path.resolve("postgres"))) {
            throw new LaunchFailure(
                    file + " is missing, and the database cannot be opened without it. Restore it from a backup.");
        }
        return Secrets.keptIn(file);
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
