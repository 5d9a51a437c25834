package vn.truongan.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MailSettingsTest {

    @Test
    void withoutAHostThereIsNoServer() {
        assertThat(settings(Map.of("HOST", " ", "FROM", "a@example.test"))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"'', 587, true, false", "implicit, 465, false, true", "none, 25, false, false"})
    void eachModeHasItsUsualPort(String tls, String port, String startTls, String ssl) {
        assertThat(settings(Map.of("HOST", "mail.test", "FROM", "a@example.test", "TLS", tls)))
                .containsAllEntriesOf(Map.of("port", port, "starttls", startTls, "ssl", ssl))
                .doesNotContainKey("auth");
    }

    @Test
    void aUserSignsInAndASenderMayHaveAName() {
        assertThat(settings(Map.of("HOST", "mail.test", "FROM", "Cổng <a@example.test>", "USER", "u", "PASSWORD", "p")))
                .containsAllEntriesOf(Map.of("from", "a@example.test", "auth", "true", "user", "u", "password", "p"));
    }

    @ParameterizedTest
    @CsvSource({"TLS, yes", "PORT, smtp", "FROM, nobody"})
    void aBadValueStopsTheStartAndIsNamed(String name, String value) {
        Map<String, String> variables = new HashMap<>(Map.of("HOST", "mail.test", "FROM", "a@example.test"));
        variables.put(name, value);

        assertThatThrownBy(() -> settings(variables))
                .isInstanceOf(LaunchFailure.class)
                .hasMessageContaining("TRUONGAN_SMTP_" + name);
    }

    private static Map<String, String> settings(Map<String, String> variables) {
        Map<String, String> environment = new HashMap<>();
        variables.forEach((name, value) -> environment.put("TRUONGAN_SMTP_" + name, value));
        return new MailSettings(environment).forKeycloak();
    }
}
