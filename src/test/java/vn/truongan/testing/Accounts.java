package vn.truongan.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;
import vn.truongan.tenancy.Person;

/** Makes people and API clients in the real Keycloak, and gets tokens from it. */
public record Accounts(String loginUrl, Path dataFolder) {

    public static final String PASSWORD = "a long test password";

    public Person newPerson(String login) {
        Person person = newPersonWithoutPassword(login);
        givePassword(person);
        return person;
    }

    /** Hashing a password is slow by design, and most people in tests never sign in. */
    Person newPersonWithoutPassword(String login) {
        String name = "Test " + login;
        Map<String, ?> user =
                Map.of("username", login, "firstName", name, "email", login + "@example.test", "enabled", true);
        return new Person(created(admin(), "/users", user), name);
    }

    void givePassword(Person person) {
        admin().send(
                        204,
                        "PUT",
                        "/users/" + person.subject() + "/reset-password",
                        Map.of("type", "password", "value", PASSWORD, "temporary", false));
    }

    public Person newClient(String clientId, List<String> scopes) {
        Json admin = admin();
        Map<String, ?> client = Map.of(
                "clientId",
                clientId,
                "secret",
                PASSWORD,
                "serviceAccountsEnabled",
                true,
                "defaultClientScopes",
                scopes);
        String account = "/clients/" + created(admin, "/clients", client) + "/service-account-user";
        return new Person(admin.get(account).required("id").asText(), clientId);
    }

    /** A token for the API that Keycloak signed, and that ran out a minute before it was made. */
    public String expiredToken() {
        String clientId = "expired-" + UUID.randomUUID();
        Map<String, Object> client = new HashMap<>(Map.of("clientId", clientId, "secret", PASSWORD));
        client.put("serviceAccountsEnabled", true);
        client.put("defaultClientScopes", List.of("basic", "truongan-api"));
        client.put("attributes", Map.of("access.token.lifespan", "-60"));
        created(admin(), "/clients", client);
        return token(loginUrl, "truongan", clientId, PASSWORD);
    }

    public boolean isLocked(Person person) {
        return admin().get("/attack-detection/brute-force/users/" + person.subject())
                .required("disabled")
                .asBoolean();
    }

    /** Null if Keycloak refuses the client. */
    public static String token(String loginUrl, String realm, String clientId, String secret) {
        String form = "grant_type=client_credentials&client_id=%s&client_secret=%s"
                .formatted(clientId, URLEncoder.encode(secret, UTF_8));
        return Json.postForm(loginUrl + "/realms/" + realm + "/protocol/openid-connect/token", form)
                .path("access_token")
                .textValue();
    }

    private static String created(Json admin, String path, Map<String, ?> body) {
        String location = admin.send(201, "POST", path, body)
                .headers()
                .firstValue("Location")
                .orElseThrow();
        return location.substring(location.lastIndexOf('/') + 1);
    }

    private Json admin() {
        return new Json(loginUrl + "/admin/realms/truongan", tokenOfAnotherRealm());
    }

    /** The master realm's, and so from another issuer than the portal's. */
    public String tokenOfAnotherRealm() {
        Properties secrets = new Properties();
        try (Reader file = Files.newBufferedReader(dataFolder.resolve("secrets.properties"))) {
            secrets.load(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return token(loginUrl, "master", "truongan-launcher", secrets.getProperty("KEYCLOAK_LAUNCHER_SECRET"));
    }
}
