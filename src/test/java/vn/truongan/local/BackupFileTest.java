package vn.truongan.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What backup and restore refuse, tried on a folder that only looks like a stopped portal's. */
class BackupFileTest {

    @TempDir
    Path temp;

    Path data;
    Path file;
    Path target;

    @BeforeEach
    void backUp() throws IOException {
        data = temp.resolve("data");
        file = temp.resolve("backup.zip");
        target = temp.resolve("new/data");
        try (DataFolder folder = DataFolder.lock(data)) {
            folder.requireMode(false);
            folder.secrets();
        }
        Files.createDirectories(data.resolve("postgres/17/pg_notify"));
        Files.writeString(data.resolve("postgres/17/PG_VERSION"), "17\n");
        Backup.take(data, file);
    }

    @Test
    void bringsEverythingBackForItsOwnerAlone() throws IOException {
        restore();

        assertThat(contentsOf(target)).isEqualTo(contentsOf(data));
        assertThat(Stream.of(file, target.resolve("secrets.properties"), target.resolve("postgres/17/PG_VERSION")))
                .allSatisfy(path -> assertThat(permissionsOf(path)).isEqualTo("rw-------"));
        assertThat(permissionsOf(target)).isEqualTo("rwx------");
        assertThat(temp.toFile().list()).containsExactlyInAnyOrder("data", "backup.zip", "new");
    }

    @Test
    void aFileCutShortIsRefused() throws IOException {
        byte[] whole = Files.readAllBytes(file);
        for (int length : new int[] {0, 3, whole.length / 2, whole.length - 1}) {
            Files.write(file, Arrays.copyOf(whole, length));

            assertRefused("is cut short, damaged or not a backup");
        }
    }

    @Test
    void noChangedByteReachesTheData() throws IOException {
        byte[] whole = Files.readAllBytes(file);
        int refused = 0;
        for (int at = 0; at < whole.length; at += 29) {
            byte[] damaged = whole.clone();
            damaged[at] ^= 0x10;
            Files.write(file, damaged);
            try {
                restore();
                // The byte was a date or the like, of which a zip has many.
                assertThat(contentsOf(target)).isEqualTo(contentsOf(data));
                FileUtils.deleteDirectory(temp.resolve("new").toFile());
            } catch (LaunchFailure refusal) {
                assertThat(temp.resolve("new")).doesNotExist();
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            postgres/17/PG_VERSION     | 16                       | do not match their checksums
            postgres/17/PG_VERSION     |                          | do not match their checksums
            postgres/17/extra          | 1                        | do not match their checksums
            notes.txt                  | 1                        | no backup holds an entry notes.txt
            checksums                  |                          | is not a backup made by truongan
            truongan-backup.properties |                          | is not a backup made by truongan
            truongan-backup.properties | format=2                 | a format that this version does not know
            truongan-backup.properties | format=1;platform=abacus | was made on abacus
            """)
    void anotherZipIsRefused(String entry, String content, String reason) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            if (content == null) {
                Files.delete(zip.getPath(entry));
            } else {
                Files.writeString(zip.getPath(entry), content.replace(';', '\n'));
            }
        }

        assertRefused(reason);
    }

    @Test
    void anEntryCannotLeaveTheFolder() throws IOException {
        try (var backup = new BackupFile.Writer(file)) {
            backup.addLabel(false);
            backup.add("postgres/../../outside", "");
            backup.seal();
        }

        assertRefused("no backup holds an entry postgres/../../outside");
    }

    @Test
    void aRestoreThatFailsHalfWayTakesBackWhatItWrote() throws IOException {
        try (var backup = new BackupFile.Writer(file)) {
            backup.addLabel(false);
            backup.add("mode", "real");
            backup.add("postgres/in/no/folder", "");
            backup.seal();
        }

        assertThatThrownBy(this::restore).isInstanceOf(IOException.class);
        assertThat(target).doesNotExist();
    }

    @Test
    void aRestoreReplacesNothing() throws IOException {
        Files.writeString(Files.createDirectories(target).resolve("thesis.txt"), "Mine");

        assertThatThrownBy(this::restore).hasMessageContaining("is not empty");
        assertThat(contentsOf(target)).containsOnlyKeys("", "thesis.txt");
    }

    @Test
    void aRestoreThatWasKilledIsNeitherStartedNorBackedUp() throws IOException {
        Files.createFile(data.resolve(DataFolder.RESTORING));

        assertThatThrownBy(() -> LocalServices.start(data, 1, 2, false)).hasMessageContaining("did not finish");
        assertThatThrownBy(() -> Backup.take(data, temp.resolve("next.zip"))).hasMessageContaining("did not finish");
    }

    @ParameterizedTest
    @CsvSource({
        "data,   backup.zip,      exists already",
        "data,   data/next.zip,   would be lost with the data folder",
        "data,   absent/next.zip, is not a folder that this user can write to",
        "absent, next.zip,        holds no portal's data"
    })
    void aBackupThatMakesNoSenseIsRefused(String folder, String name, String reason) throws IOException {
        Map<String, String> before = contentsOf(temp);

        assertThatThrownBy(() -> Backup.take(temp.resolve(folder), temp.resolve(name)))
                .hasMessageContaining(reason);
        assertThat(contentsOf(temp)).isEqualTo(before);
    }

    @Test
    void aFolderThatIsBeingStartedIsNotCopiedAsIfItWereStopped() throws IOException {
        try (DataFolder held = DataFolder.lock(data)) {
            assertThatThrownBy(() -> Backup.take(held.path(), temp.resolve("next.zip")))
                    .hasMessageContaining("Try again in a moment");
        }
        assertThat(temp.toFile().list()).containsExactlyInAnyOrder("data", "backup.zip");
    }

    private void restore() throws IOException {
        try (BackupFile backup = BackupFile.verified(file)) {
            Restore.into(target, backup);
        }
    }

    private void assertRefused(String reason) {
        assertThatThrownBy(this::restore).isInstanceOf(LaunchFailure.class).hasMessageContaining(reason);
        assertThat(temp.resolve("new")).doesNotExist();
    }

    private static String permissionsOf(Path path) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
    }

    private static Map<String, String> contentsOf(Path folder) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.toList()) {
                contents.put(
                        folder.relativize(path).toString(),
                        Files.isDirectory(path) ? "a folder" : Arrays.toString(Files.readAllBytes(path)));
            }
        }
        return contents;
    }
}
