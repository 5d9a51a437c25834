package vn.truongan.testing;

import static io.restassured.RestAssured.given;

import io.restassured.http.ContentType;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import vn.truongan.tenancy.Person;

/** Makes people and API clients in the real Keycloak, and gets tokens from it. */
public record Accounts(String loginUrl, Path dataFolder) {

    public static final String PASSWORD = "a long test password";

    public Person newPerson(String login) {
        String subject = created(
                "/users",
                Map.of(
                        "username",
                        login,
                        "firstName",
                        "Test " + login,
                        "email",
                        login + "@example.test",
                        "enabled",
                        true,
                        "credentials",
                        List.of(Map.of("type", "password", "value", PASSWORD))));
        return new Person(subject, "Test " + login);
    }

    public Person newClient(String clientId, List<String> scopes) {
        String id = created(
                "/clients",
                Map.of(
                        "clientId",
                        clientId,
                        "secret",
                        PASSWORD,
                        "serviceAccountsEnabled",
                        true,
                        "defaultClientScopes",
                        scopes));
        return new Person(admin().get("/clients/{id}/service-account-user", id).path("id"), clientId);
    }

    public static String token(String loginUrl, String realm, String clientId, String secret) {
        return given().formParams("grant_type", "client_credentials", "client_id", clientId, "client_secret", secret)
                .post(loginUrl + "/realms/" + realm + "/protocol/openid-connect/token")
                .path("access_token");
    }

    private String created(String path, Map<String, ?> body) {
        String location = admin().contentType(ContentType.JSON)
                .body(body)
                .post(path)
                .then()
                .statusCode(201)
                .extract()
                .header("Location");
        return location.substring(location.lastIndexOf('/') + 1);
    }

    private RequestSpecification admin() {
        Properties secrets = new Properties();
        try (Reader file = Files.newBufferedReader(dataFolder.resolve("secrets.properties"))) {
            secrets.load(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String token = token(loginUrl, "master", "truongan-launcher", secrets.getProperty("KEYCLOAK_LAUNCHER_SECRET"));
        return given().baseUri(loginUrl)
                .basePath("/admin/realms/truongan")
                .auth()
                .oauth2(token);
    }
}
