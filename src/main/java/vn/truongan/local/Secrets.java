package vn.truongan.local;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Properties;
import java.util.stream.Collectors;

/** The passwords and keys of one data folder. They reach a child through its environment, never its command line. */
final class Secrets {

    enum Name {
        DB_SUPERUSER_PASSWORD,
        DB_OWNER_PASSWORD,
        DB_PASSWORD,
        KEYCLOAK_DB_PASSWORD,
        KEYCLOAK_ADMIN_PASSWORD,
        KEYCLOAK_LAUNCHER_SECRET,
        LOGIN_SECRET,
        CREDENTIALS_SECRET,
        COOKIE_SECRET
    }

    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int BYTES = 32;

    private final Path file;
    private final Properties values;

    private Secrets(Path file, Properties values) {
        this.file = file;
        this.values = values;
    }

    /** Reads the file, having generated it if there was none. */
    static Secrets keptIn(Path file) throws IOException {
        if (Files.notExists(file)) {
            Disk.writePrivate(
                    file,
                    Arrays.stream(Name.values())
                            .map(name -> name + "=" + generate() + "\n")
                            .collect(Collectors.joining()));
        }
        var values = new Properties();
        try (Reader reader = Files.newBufferedReader(file)) {
            values.load(reader);
        }
        return new Secrets(file, values);
    }

    String get(Name name) {
        String value = values.getProperty(name.name(), "");
        if (value.isBlank()) {
            throw new LaunchFailure("%s lacks %s. Restore the file from a backup.".formatted(file, name));
        }
        return value;
    }

    private static String generate() {
        byte[] bytes = new byte[BYTES];
        RANDOM.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }
}
