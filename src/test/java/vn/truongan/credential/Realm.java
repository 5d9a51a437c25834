package vn.truongan.credential;

import static io.restassured.RestAssured.given;

import io.restassured.http.ContentType;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.Supplier;
import vn.truongan.testing.Accounts;
import vn.truongan.testing.Party;

/** What the real Keycloak holds, seen as its administrator. */
record Realm(Accounts accounts) {

    static final String MANAGER = "truongan-credentials";

    List<String> clientsOf(Party organisation) {
        return admin().get("/clients")
                .jsonPath()
                .param("wanted", "API credential of organisation " + organisation.id())
                .getList("findAll { it.description == wanted }.clientId");
    }

    /** Keycloak refuses the portal for as long as the work lasts. */
    <T> T withPortalLockedOut(Supplier<T> work) {
        enableManager(false);
        try {
            return work.get();
        } finally {
            enableManager(true);
        }
    }

    String managerToken() {
        return Accounts.token(accounts.loginUrl(), "truongan", MANAGER, secret("CREDENTIALS_SECRET"));
    }

    private void enableManager(boolean enabled) {
        String id = admin().queryParam("clientId", MANAGER).get("/clients").path("[0].id");
        admin().contentType(ContentType.JSON)
                .body(Map.of("enabled", enabled, "serviceAccountsEnabled", true))
                .put("/clients/{id}", id)
                .then()
                .statusCode(204);
    }

    private RequestSpecification admin() {
        String token =
                Accounts.token(accounts.loginUrl(), "master", "truongan-launcher", secret("KEYCLOAK_LAUNCHER_SECRET"));
        return given().baseUri(accounts.loginUrl())
                .basePath("/admin/realms/truongan")
                .auth()
                .oauth2(token);
    }

    private String secret(String name) {
        Properties secrets = new Properties();
        try (Reader file = Files.newBufferedReader(accounts.dataFolder().resolve("secrets.properties"))) {
            secrets.load(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return secrets.getProperty(name);
    }
}
