package vn.truongan.notification;

import io.smallrye.config.ConfigMapping;
import java.util.Optional;

/** The mailer takes its other settings from the same variables, in {@code application.properties}. */
@ConfigMapping(prefix = "truongan.smtp")
interface SmtpConfig {

    Optional<String> host();

    Optional<String> from();

    Optional<String> tls();
}
