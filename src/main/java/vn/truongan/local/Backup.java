package vn.truongan.local;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;

/** Writes a data folder to one file, whether or not it is being served. */
final class Backup {

    private Backup() {}

    /** The file gets its name only once it is on the disk and has been read back. */
    static void take(Path dataFolder, Path file) throws IOException {
        requireData(dataFolder);
        Path folder = dataFolder.toRealPath();
        Path draft = Files.createTempFile(placeFor(file, folder), file.getFileName() + ".", ".partial");
        draft.toFile().deleteOnExit();
        try {
            write(folder, draft);
            Disk.sync(draft);
            BackupFile.verified(draft).close();
            Files.move(draft, file);
            Disk.syncFolderOf(file);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void write(Path folder, Path file) throws IOException {
        // Held while a stopped server's files are read, so that nobody starts it.
        Optional<FileChannel> lock = Disk.tryLock(folder.resolve(DataFolder.LOCK));
        try (var backup = new BackupFile.Writer(file)) {
            backup.addLabel(DataFolder.holdsDemo(folder));
            backup.add(DataFolder.MODE, folder.resolve(DataFolder.MODE));
            backup.add(DataFolder.SECRETS, folder.resolve(DataFolder.SECRETS));
            backup.addFolder(DataFolder.POSTGRES);
            var copy = new ClusterCopy(folder, backup);
            // PostgreSQL outlives a launcher that was killed, and can be started by hand.
            if (lock.isEmpty() || ServerLock.in(Postgres.clusterIn(folder)).isHeld()) {
                copy.ofRunningServer(Secrets.keptIn(folder.resolve(DataFolder.SECRETS)));
            } else {
                copy.ofStoppedServer();
            }
            backup.seal();
        } finally {
            if (lock.isPresent()) {
                lock.get().close();
            }
        }
    }

    private static void requireData(Path folder) {
        DataFolder.requireNoBrokenRestore(folder);
        if (Files.exists(folder) && !Files.isReadable(folder)) {
            throw new LaunchFailure("This user may not read " + folder + ". Back up as the one who starts the portal.");
        }
        if (!Postgres.isKeptIn(folder)) {
            throw new LaunchFailure(folder + " holds no portal's data. Name the data folder with --data.");
        }
        DataFolder.requireSecrets(folder);
    }

    private static Path placeFor(Path file, Path dataFolder) throws IOException {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new LaunchFailure(file + " exists already, and a backup replaces nothing. Name a new file.");
        }
        Path place = file.resolveSibling(".").toAbsolutePath();
        if (!Files.isDirectory(place) || !Files.isWritable(place)) {
            throw new LaunchFailure(place.normalize() + " is not a folder that this user can write to.");
        }
        if (place.toRealPath().startsWith(dataFolder)) {
            throw new LaunchFailure(file + " would be lost with the data folder. Put it elsewhere.");
        }
        return place;
    }
}
