package vn.truongan.local;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;

/** File operations that keep other users out and survive a power cut. */
final class Disk {

    private Disk() {}

    /** A folder that exists already keeps its permissions. */
    static Path privateFolder(Path folder) throws IOException {
        return Files.isDirectory(folder) ? folder : Files.createDirectories(folder, mode("rwx------"));
    }

    /** The file appears whole or not at all. */
    static Path writePrivate(Path file, String content) throws IOException {
        Path draft = file.resolveSibling(file.getFileName() + ".draft");
        Files.deleteIfExists(draft);
        Files.createFile(draft, mode("rw-------"));
        Files.writeString(draft, content, WRITE, SYNC);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        syncFolderOf(file);
        return file;
    }

    static void createPrivate(Path file, InputStream content) throws IOException {
        try (OutputStream out = Files.newOutputStream(Files.createFile(file, mode("rw-------")))) {
            content.transferTo(out);
        }
    }

    static void sync(Path fileOrFolder) throws IOException {
        try (FileChannel channel = FileChannel.open(fileOrFolder)) {
            channel.force(true);
        }
    }

    static void syncFolderOf(Path file) throws IOException {
        sync(file.resolveSibling("."));
    }

    static void deleteDurably(Path file) throws IOException {
        Files.deleteIfExists(file);
        syncFolderOf(file);
    }

    /** Empty if someone else holds the lock. The system releases it when its holder ends, however that happens. */
    static Optional<FileChannel> tryLock(Path file) throws IOException {
        FileChannel channel = FileChannel.open(file, CREATE, WRITE);
        if (acquire(channel)) {
            return Optional.of(channel);
        }
        channel.close();
        return Optional.empty();
    }

    private static boolean acquire(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }

    private static FileAttribute<?> mode(String permissions) {
        return PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(permissions));
    }
}
