package vn.truongan.local;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import org.apache.commons.io.FileUtils;

/** Programs that are slow to unpack and build, prepared once for each user and never changed afterwards. */
record Cache(Path root) {

    @FunctionalInterface
    interface Recipe {
        void prepareIn(Path folder) throws IOException, InterruptedException;
    }

    /** The user's cache, or one in the data folder for a user with no home to write to. */
    static Cache ofUser(DataFolder fallback) throws IOException {
        Path home = variable("HOME").orElse(Path.of(System.getProperty("user.home")));
        Path root = variable("XDG_CACHE_HOME").orElse(home.resolve(".cache")).resolve("truongan");
        return new Cache(root.isAbsolute() && isUsable(root) ? root : fallback.subfolder("cache"));
    }

    /** The entry's folder. It gets its name only once it is complete, so a start killed half way does no harm. */
    Path entry(String name, Recipe recipe) throws IOException, InterruptedException {
        Path entry = root.resolve(name);
        if (Files.isDirectory(entry)) {
            return entry;
        }
        FileChannel lock = awaitLock(name);
        try (lock) {
            if (!Files.isDirectory(entry)) {
                discardDrafts(name);
                // A new name each time, since a killed start's build may still be writing to its own draft.
                Path draft = Files.createTempDirectory(root, name + ".draft");
                recipe.prepareIn(draft);
                Files.move(draft, entry, StandardCopyOption.ATOMIC_MOVE);
            }
        }
        return entry;
    }

    private FileChannel awaitLock(String name) throws IOException, InterruptedException {
        Path file = root.resolve(name + ".lock");
        Optional<FileChannel> lock = Disk.tryLock(file);
        if (lock.isEmpty()) {
            Console.say("Waiting for another start to prepare " + name + "...");
        }
        while (lock.isEmpty()) {
            Thread.sleep(200);
            lock = Disk.tryLock(file);
        }
        return lock.get();
    }

    private void discardDrafts(String name) throws IOException {
        try (DirectoryStream<Path> drafts = Files.newDirectoryStream(root, name + ".draft*")) {
            drafts.forEach(draft -> FileUtils.deleteQuietly(draft.toFile()));
        }
    }

    private static boolean isUsable(Path root) {
        try {
            return Files.isWritable(Disk.privateFolder(root));
        } catch (IOException cannotBeCreated) {
            return false;
        }
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isEmpty())
                .map(Path::of);
    }
}
