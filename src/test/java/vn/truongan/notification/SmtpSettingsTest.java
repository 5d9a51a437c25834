package vn.truongan.notification;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.config.EnvConfigSource;
import io.smallrye.config.PropertiesConfigSource;
import io.smallrye.config.SmallRyeConfig;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the variables become. The portal of the other tests always has a mail server. */
class SmtpSettingsTest {

    @ParameterizedTest
    @CsvSource({
        ",             ,     ,         unconfigured.invalid 587 false REQUIRED",
        "'',           '',   '',       unconfigured.invalid 587 false REQUIRED",
        "mail.example, ,     ,         mail.example 587 false REQUIRED",
        "mail.example, ,     implicit, mail.example 465 true DISABLED",
        "mail.example, ,     none,     mail.example 25 false DISABLED",
        "mail.example, 2525, starttls, mail.example 2525 false REQUIRED"
    })
    void theMailerHasEverySettingAndEncryptsUnlessToldNotTo(String host, String port, String tls, String expected)
            throws IOException {
        SmallRyeConfig config = config(host, port, tls);

        assertThat(Stream.of("host", "port", "tls", "start-tls")
                        .map(name -> config.getValue("quarkus.mailer." + name, String.class)))
                .containsExactly(expected.split(" "));
        assertThat(new Smtp(config.getConfigMapping(SmtpConfig.class), null, null).isConfigured())
                .isEqualTo("mail.example".equals(host));
    }

    private static SmallRyeConfig config(String host, String port, String tls) throws IOException {
        Map<String, String> variables = new HashMap<>();
        variables.put("TRUONGAN_SMTP_HOST", host);
        variables.put("TRUONGAN_SMTP_PORT", port);
        variables.put("TRUONGAN_SMTP_TLS", tls);
        variables.values().removeIf(Objects::isNull);
        return new SmallRyeConfigBuilder()
                .addDefaultInterceptors()
                .withSources(
                        new EnvConfigSource(variables, EnvConfigSource.ORDINAL),
                        new PropertiesConfigSource(Path.of("src/main/resources/application.properties")
                                .toUri()
                                .toURL()))
                .withMapping(SmtpConfig.class)
                .build();
    }
}
