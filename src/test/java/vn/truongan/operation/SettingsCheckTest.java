package vn.truongan.operation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsCheckTest {

    private static final Map<String, String> SOUND = Map.of(
            "TRUONGAN_URL", "https://portal.example.org",
            "TRUONGAN_DB_URL", "jdbc:postgresql://db:5432/truongan",
            "TRUONGAN_DB_PASSWORD", "5f0c1e9a7b3d4862",
            "TRUONGAN_DB_OWNER_PASSWORD", "c47be2a90d13f658",
            "TRUONGAN_LOGIN_URL", "https://login.example.org/realms/truongan",
            "TRUONGAN_LOGIN_SECRET", "8e2d6a41f7c0b953",
            "TRUONGAN_COOKIE_SECRET", "1b9f4c7e02a6d8355d3a80c6e19f72b4");

    @Test
    void namesEveryMissingSettingAtOnce() {
        assertThat(PortalMain.problemsOf(new Settings(Map.of())))
                .map(problem -> problem.replaceFirst(" is not set.*", ""))
                .containsExactlyInAnyOrderElementsOf(SOUND.keySet());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TRUONGAN_URL                | http://localhost:8080
            TRUONGAN_URL                | http://127.0.0.1:8080
            TRUONGAN_URL                | http://[::1]:8080
            TRUONGAN_URL                | https://portal.example.org:8443
            TRUONGAN_LOGIN_INTERNAL_URL | http://keycloak:8080/auth/realms/truongan
            TRUONGAN_LOGIN_SECRET       | q7DemoZx81LkTest0pWv
            TRUONGAN_CREDENTIALS_SECRET | ''
            TRUONGAN_SMTP_TLS           | implicit
            """)
    void accepts(String name, String value) {
        assertThat(problemsWith(name, value)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TRUONGAN_URL                | http://portal.example.net         | http only for localhost
            TRUONGAN_URL                | http://localhost.example.net      | http only for localhost
            TRUONGAN_URL                | http://127.0.0.1.example.net      | http only for localhost
            TRUONGAN_URL                | https://portal.example.net/       | no path or final slash
            TRUONGAN_URL                | portal.example.net                | public address
            TRUONGAN_URL                | https://two words                 | public address
            TRUONGAN_DB_URL             | postgres://app:hunter2@db/portal  | jdbc:postgresql:
            TRUONGAN_LOGIN_URL          | https://login.example.net         | /realms/truongan
            TRUONGAN_LOGIN_URL          | http://example.net/realms/a       | http only for localhost
            TRUONGAN_DB_PASSWORD        | ''                                | is not set
            TRUONGAN_DB_PASSWORD        | 5f0c1e9a7b3d486                   | shorter than 16
            TRUONGAN_DB_OWNER_PASSWORD  | 5f0c1e9a7b3d4862                  | the same as TRUONGAN_DB_PASSWORD
            TRUONGAN_COOKIE_SECRET      | 1b9f4c7e02a6d8355d3a80c6e19f72b   | shorter than 32
            TRUONGAN_COOKIE_SECRET      | abababababababababababababababab  | repeats
            TRUONGAN_LOGIN_SECRET       | DEMO                              | placeholder or a demo
            TRUONGAN_LOGIN_SECRET       | demo-login-key-of-2026            | placeholder or a demo
            TRUONGAN_LOGIN_SECRET       | CHANGE_ME_before_going_live       | placeholder or a demo
            TRUONGAN_CREDENTIALS_SECRET | <paste it from Keycloak>          | placeholder or a demo
            TRUONGAN_METRICS_TOKEN      | ${TOKEN_FROM_THE_VAULT}           | placeholder or a demo
            TRUONGAN_SMTP_HOST          | mail.example.net                  | TRUONGAN_SMTP_FROM is not set
            TRUONGAN_SMTP_TLS           | yes                               | starttls, implicit or none
            TRUONGAN_SMTP_PORT          | 65536                             | a port number
            QUARKUS_HTTP_PORT           | eighty                            | a port number
            """)
    void refusesWithoutRepeatingTheValue(String name, String value, String reason) {
        assertThat(problemsWith(name, value)).singleElement().satisfies(problem -> {
            assertThat(problem).contains(name.replace("_HOST", ""), reason);
            assertThat(value.isEmpty() || !problem.contains(value)).as(problem).isTrue();
        });
    }

    private static List<String> problemsWith(String name, String value) {
        Map<String, String> variables = new HashMap<>(SOUND);
        variables.put(name, value);
        return SettingsCheck.problemsOf(new Settings(variables));
    }
}
