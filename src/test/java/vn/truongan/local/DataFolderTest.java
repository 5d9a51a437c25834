package vn.truongan.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DataFolderTest {

    @TempDir
    Path temp;

    @ParameterizedTest
    @CsvSource({"true, holds a demo", "false, holds real data"})
    void keepsTheModeOfItsFirstStart(boolean demo, String refusal) throws IOException {
        try (DataFolder folder = DataFolder.lock(temp)) {
            folder.requireMode(demo);
        }
        try (DataFolder folder = DataFolder.lock(temp)) {
            folder.requireMode(demo);
            assertThatThrownBy(() -> folder.requireMode(!demo)).hasMessageContaining(refusal);
        }
    }

    @Test
    void keepsSecretsOfItsOwnFromOtherUsers() throws IOException {
        List<String> secrets = secretsOf("one");

        assertThat(secrets).doesNotHaveDuplicates().allMatch(secret -> secret.length() >= 32);
        assertThat(secretsOf("one")).isEqualTo(secrets);
        assertThat(secretsOf("other")).doesNotContainAnyElementsOf(secrets);
        assertThat(Files.getPosixFilePermissions(temp.resolve("one/secrets.properties")))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @Test
    void inventsNoSecretsForADatabaseThatLostThem() throws IOException {
        Files.createDirectories(temp.resolve("one/postgres"));

        assertThatThrownBy(() -> secretsOf("one")).hasMessageContaining("secrets.properties is missing");
    }

    private List<String> secretsOf(String name) throws IOException {
        try (DataFolder folder = DataFolder.lock(temp.resolve(name))) {
            return Stream.of(Secrets.Name.values()).map(folder.secrets()::get).toList();
        }
    }
}
