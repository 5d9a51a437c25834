package vn.truongan.operation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.ConfigProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vn.truongan.testing.PortalTest;

@PortalTest
class DatabaseCheckTest {

    private final String url = setting("quarkus.datasource.jdbc.url");

    @Test
    void aRealDatabaseMayBeServedToTheWorld() {
        assertThat(problemsWith(Map.of("TRUONGAN_URL", "https://portal.example.org")))
                .isEmpty();
    }

    @Test
    void namesTheSettingOfEachWrongPassword() {
        assertThat(problemsWith(Map.of("TRUONGAN_DB_PASSWORD", "wrong", "TRUONGAN_DB_OWNER_PASSWORD", "wrong")))
                .satisfiesExactly(
                        first -> assertThat(first).contains("truongan_app in with TRUONGAN_DB_PASSWORD"),
                        second -> assertThat(second).contains("truongan_owner in with TRUONGAN_DB_OWNER_PASSWORD"));
    }

    @Test
    void saysOnceThatTheDatabaseIsNotThere() {
        assertThat(problemsWith(Map.of("TRUONGAN_DB_URL", url + "_absent")))
                .singleElement()
                .asString()
                .contains("TRUONGAN_DB_URL cannot be opened", "does not exist");
    }

    @ParameterizedTest
    @CsvSource({
        "127.0.0.1, http://localhost:8080,      0",
        "'',        http://localhost:8080,      1",
        "0.0.0.0,   http://localhost:8080,      1",
        "127.0.0.1, https://portal.example.org, 1"
    })
    void aDemoStaysOnThisMachine(String host, String address, int problems) {
        // Marks these connections alone, since the database is every test's.
        String demo = url + "?options=-c%20truongan.demo=on";

        assertThat(problemsWith(Map.of("TRUONGAN_DB_URL", demo, "QUARKUS_HTTP_HOST", host, "TRUONGAN_URL", address)))
                .hasSize(problems)
                .allMatch(problem -> problem.startsWith("The database is a demo"));
    }

    private List<String> problemsWith(Map<String, String> changes) {
        Map<String, String> variables = new HashMap<>(Map.of(
                "TRUONGAN_DB_URL", url,
                "TRUONGAN_DB_PASSWORD", setting("quarkus.datasource.password"),
                "TRUONGAN_DB_OWNER_PASSWORD", setting("quarkus.flyway.password")));
        variables.putAll(changes);
        return DatabaseCheck.problemsOf(new Settings(variables));
    }

    private static String setting(String name) {
        return ConfigProvider.getConfig().getValue(name, String.class);
    }
}
