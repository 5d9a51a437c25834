package vn.truongan.operation;

import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Finds every setting that is missing, malformed or unsafe. No message repeats a value, since it may be a secret. */
final class SettingsCheck {

    private record Secret(String name, int shortest, boolean required) {}

    private static final List<Secret> SECRETS = List.of(
            new Secret(Settings.DB_PASSWORD, 16, true),
            new Secret(Settings.DB_OWNER_PASSWORD, 16, true),
            new Secret("TRUONGAN_LOGIN_SECRET", 16, true),
            new Secret("TRUONGAN_COOKIE_SECRET", 32, true),
            new Secret("TRUONGAN_CREDENTIALS_SECRET", 16, false),
            new Secret("TRUONGAN_METRICS_TOKEN", 16, false));

    /** Short words count only where they stand alone, as a random secret may well contain one. */
    private static final Pattern PLACEHOLDER = Pattern.compile(
            "(change|replace).?(me|this)|example|placeholder|password|secret|truongan|0123456789|\\$\\{|^<.*>$"
                    + "|(^|[-_. ])(demo|test|todo)([-_. ]|\\d*$)",
            Pattern.CASE_INSENSITIVE);

    private static final int FEWEST_DIFFERENT_CHARACTERS = 5;
    private static final int HIGHEST_PORT = 65_535;
    private static final String ONLY_HTTPS = " (http only for localhost)";
    private static final String MAKE_ONE = " Make one with: openssl rand -hex 32";

    private final Settings settings;
    private final List<String> problems = new ArrayList<>();

    private SettingsCheck(Settings settings) {
        this.settings = settings;
    }

    static List<String> problemsOf(Settings settings) {
        var check = new SettingsCheck(settings);
        check.addresses();
        check.secrets();
        check.mail();
        check.optional("QUARKUS_HTTP_PORT", SettingsCheck::isPort, "a port number");
        check.optional("TRUONGAN_LOG_REQUESTS", List.of("true", "false")::contains, "true or false");
        return check.problems;
    }

    private void addresses() {
        required(
                Settings.URL,
                SettingsCheck::isPublicAddress,
                "the portal's public address with no path or final slash, such as https://portal.example.org"
                        + ONLY_HTTPS);
        required(Settings.DB_URL, DatabaseCheck::isAddress, "like jdbc:postgresql://HOST:5432/truongan");
        Predicate<String> isRealm = url -> Addresses.web(url).isPresent() && url.matches(".*/realms/[^/]+");
        String realm = "Keycloak's address followed by /realms/truongan";
        required("TRUONGAN_LOGIN_URL", isRealm.and(SettingsCheck::isSafeFromEavesdroppers), realm + ONLY_HTTPS);
        optional("TRUONGAN_LOGIN_INTERNAL_URL", isRealm, realm);
    }

    private void secrets() {
        Map<String, String> firstUse = new HashMap<>();
        for (Secret secret : SECRETS) {
            Optional<String> value = settings.get(secret.name());
            if (value.isPresent()) {
                Optional<String> twin = Optional.ofNullable(firstUse.putIfAbsent(value.get(), secret.name()));
                weakness(value.get(), secret.shortest())
                        .or(() -> twin.map(other -> "is the same as " + other + "."))
                        .ifPresent(fault -> problems.add(secret.name() + " " + fault + MAKE_ONE));
            } else if (secret.required()) {
                problems.add(secret.name() + " is not set.");
            }
        }
    }

    private void mail() {
        if (settings.get("TRUONGAN_SMTP_HOST").isPresent()) {
            required("TRUONGAN_SMTP_FROM", from -> from.contains("@"), "the sender's address");
        }
        optional("TRUONGAN_SMTP_PORT", SettingsCheck::isPort, "a port number");
        optional("TRUONGAN_SMTP_TLS", List.of("starttls", "implicit", "none")::contains, "starttls, implicit or none");
    }

    private void required(String name, Predicate<String> rule, String expected) {
        if (settings.get(name).isEmpty()) {
            problems.add("%s is not set. It must be %s.".formatted(name, expected));
        }
        optional(name, rule, expected);
    }

    private void optional(String name, Predicate<String> rule, String expected) {
        if (settings.get(name).filter(rule.negate()).isPresent()) {
            problems.add("%s must be %s.".formatted(name, expected));
        }
    }

    private static Optional<String> weakness(String secret, int shortest) {
        if (PLACEHOLDER.matcher(secret).find()) {
            return Optional.of("is a placeholder or a demo value.");
        }
        if (secret.length() < shortest) {
            return Optional.of("is shorter than " + shortest + " characters.");
        }
        return secret.chars().distinct().count() < FEWEST_DIFFERENT_CHARACTERS
                ? Optional.of("only repeats a few characters.")
                : Optional.empty();
    }

    private static boolean isPublicAddress(String url) {
        return isSafeFromEavesdroppers(url) && URI.create(url).getRawPath().isEmpty();
    }

    private static boolean isSafeFromEavesdroppers(String url) {
        return Addresses.web(url)
                .filter(address -> address.getScheme().equals("https") || Addresses.isLoopback(address))
                .isPresent();
    }

    private static boolean isPort(String text) {
        return text.matches("[1-9]\\d{0,4}") && Integer.parseInt(text) <= HIGHEST_PORT;
    }
}
