package vn.truongan.operation;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The portal's settings as they were given, by the names of their environment variables. */
final class Settings {

    static final String URL = "TRUONGAN_URL";
    static final String DB_URL = "TRUONGAN_DB_URL";
    static final String DB_PASSWORD = "TRUONGAN_DB_PASSWORD";
    static final String DB_OWNER_PASSWORD = "TRUONGAN_DB_OWNER_PASSWORD";

    private final Map<String, String> variables;

    Settings(Map<String, String> variables) {
        this.variables = Map.copyOf(variables);
    }

    /** As in Quarkus, {@code -Dquarkus.http.host} outranks {@code QUARKUS_HTTP_HOST}. */
    static Settings ofThisProcess() {
        Map<String, String> variables = new HashMap<>(System.getenv());
        for (String name : System.getProperties().stringPropertyNames()) {
            variables.put(name.toUpperCase(Locale.ROOT).replaceAll("\\W", "_"), System.getProperty(name, ""));
        }
        return new Settings(variables);
    }

    /** An empty variable counts as unset, which is how Compose passes on one that is. */
    Optional<String> get(String name) {
        return Optional.ofNullable(variables.get(name)).filter(value -> !value.isEmpty());
    }
}
