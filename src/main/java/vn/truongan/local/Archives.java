package vn.truongan.local;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.tukaani.xz.XZInputStream;

/** Unpacks the two services as Maven Central publishes them. */
final class Archives {

    private Archives() {}

    /** Unpacks a zip that holds one folder, leaving that folder's name out. */
    static void unpackZip(Path archive, Path target) throws IOException {
        try (var zip = new ZipFile(archive.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (!entry.isDirectory()) {
                    String name = entry.getName();
                    Files.copy(zip.getInputStream(entry), place(target, name.substring(name.indexOf('/') + 1)));
                }
            }
        }
    }

    /** Unpacks the .txz inside a jar, with its symbolic links. */
    static void unpackTarInJar(Path archive, Path target) throws IOException {
        try (var jar = new ZipFile(archive.toFile())) {
            ZipEntry txz = jar.stream()
                    .filter(entry -> entry.getName().endsWith(".txz"))
                    .findFirst()
                    .orElseThrow(() -> new IOException(archive + " holds no .txz file"));
            try (var tar =
                    new TarArchiveInputStream(new XZInputStream(new BufferedInputStream(jar.getInputStream(txz))))) {
                for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                    unpack(tar, entry, target);
                }
            }
        }
    }

    private static void unpack(TarArchiveInputStream tar, TarArchiveEntry entry, Path target) throws IOException {
        if (entry.isSymbolicLink()) {
            Files.createSymbolicLink(place(target, entry.getName()), Path.of(entry.getLinkName()));
        } else if (!entry.isDirectory()) {
            Path file = place(target, entry.getName());
            Files.copy(tar, file);
            boolean executable = (entry.getMode() & 0100) != 0;
            Files.setPosixFilePermissions(
                    file, PosixFilePermissions.fromString(executable ? "rwxr-xr-x" : "rw-r--r--"));
        }
    }

    private static Path place(Path target, String name) throws IOException {
        Path file = target.resolve(name).normalize();
        if (!file.startsWith(target.normalize())) {
            throw new IOException("The archive's entry " + name + " lies outside its folder");
        }
        Files.createDirectories(file.getParent());
        return file;
    }
}
