package vn.truongan.local;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** Makes a new data folder from a backup. */
final class Restore {

    /** A disk mounted for the purpose comes with the first, and a refused start leaves the second. */
    private static final Set<String> NO_DATA = Set.of("lost+found", DataFolder.LOCK);

    private Restore() {}

    static void into(Path target, BackupFile backup) throws IOException {
        requireEmpty(target);
        boolean existed = Files.exists(target);
        try (DataFolder folder = DataFolder.lock(target)) {
            // Again, since a start may have come between.
            requireEmpty(target);
            try {
                Path mark = Disk.writePrivate(
                        folder.path().resolve(DataFolder.RESTORING), "A restore began here and has not finished.\n");
                backup.unpackInto(folder.path());
                Disk.deleteDurably(mark);
                Disk.syncFolderOf(folder.path());
            } catch (IOException | RuntimeException e) {
                (existed ? contentsOf(target) : List.of(target))
                        .forEach(made -> FileUtils.deleteQuietly(made.toFile()));
                throw e;
            }
        }
    }

    private static void requireEmpty(Path target) throws IOException {
        DataFolder.requireNoBrokenRestore(target);
        if (Files.isDirectory(target) && !contentsOf(target).isEmpty()) {
            throw new LaunchFailure(
                    target + " is not empty, and a restore replaces nothing. Name a new or empty folder with --data.");
        }
    }

    private static List<Path> contentsOf(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> !NO_DATA.contains(entry.getFileName().toString()))
                    .toList();
        }
    }
}
