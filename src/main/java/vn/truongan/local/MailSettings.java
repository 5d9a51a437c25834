package vn.truongan.local;

import java.util.HashMap;
import java.util.Map;

/**
 * The mail server that the {@code TRUONGAN_SMTP_*} variables name. The portal reads them itself, from the environment
 * that it inherits; Keycloak is told, so that it can send the link that resets a forgotten password.
 */
record MailSettings(Map<String, String> environment) {

    private static final Map<String, String> USUAL_PORTS = Map.of("starttls", "587", "implicit", "465", "none", "25");

    /** As a realm's {@code smtpServer}. Empty if no server is named. */
    Map<String, String> forKeycloak() {
        if (variable("HOST", "").isEmpty()) {
            return Map.of();
        }
        String tls = variable("TLS", "starttls");
        String usualPort = USUAL_PORTS.get(tls);
        if (usualPort == null) {
            throw new LaunchFailure("TRUONGAN_SMTP_TLS must be starttls, implicit or none, not " + tls + ".");
        }
        String port = variable("PORT", usualPort);
        if (!port.matches("\\d{1,5}")) {
            throw new LaunchFailure("TRUONGAN_SMTP_PORT must be a port's number, not " + port + ".");
        }
        Map<String, String> server = new HashMap<>(Map.of(
                "host", variable("HOST", ""),
                "port", port,
                "from", sender(),
                "fromDisplayName", "Trường An",
                "starttls", String.valueOf(tls.equals("starttls")),
                "ssl", String.valueOf(tls.equals("implicit"))));
        if (!variable("USER", "").isEmpty()) {
            server.putAll(Map.of("auth", "true", "user", variable("USER", ""), "password", variable("PASSWORD", "")));
        }
        return server;
    }

    /** Shows no value, since one is a password. */
    @Override
    public String toString() {
        return "TRUONGAN_SMTP_*";
    }

    /** Keycloak takes the address without the name that may stand before it. */
    private String sender() {
        String address =
                variable("FROM", "").replaceFirst("^.*<(.*)>\\s*$", "$1").strip();
        if (!address.contains("@")) {
            throw new LaunchFailure("TRUONGAN_SMTP_HOST is set, so TRUONGAN_SMTP_FROM must be the sender's address.");
        }
        return address;
    }

    private String variable(String name, String fallback) {
        String value = environment.getOrDefault("TRUONGAN_SMTP_" + name, "");
        return value.isBlank() ? fallback : value;
    }
}
