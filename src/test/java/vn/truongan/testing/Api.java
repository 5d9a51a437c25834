package vn.truongan.testing;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.RestAssured;
import io.restassured.config.LogConfig;
import io.restassured.http.ContentType;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import vn.truongan.text.Formats;

/** The API as one client sees it, with a token from Keycloak. Methods that return an id insist on success. */
public final class Api {

    private static final Duration TOKEN_REUSE = Duration.ofMinutes(2);

    private final String url;
    private final Supplier<String> tokens;
    private String token;
    private String organisationId;
    private Instant renewAt = Instant.MIN;

    public Api(String url, String loginUrl, String clientId, String secret) {
        this.url = url;
        this.tokens = () -> Accounts.token(loginUrl, "truongan", clientId, secret);
    }

    public static LocalDate today() {
        return LocalDate.now(Formats.VIETNAM);
    }

    public synchronized String token() {
        if (Instant.now().isAfter(renewAt)) {
            token = tokens.get();
            renewAt = Instant.now().plus(TOKEN_REUSE);
        }
        return token;
    }

    /** Without the log that Quarkus turns on, which formats every body in case it fails: 20 s for the largest. */
    public RequestSpecification request() {
        return given().config(RestAssured.config().logConfig(new LogConfig()))
                .baseUri(url)
                .basePath("/api/v1")
                .auth()
                .oauth2(token())
                .header("Accept-Language", "en");
    }

    public Response get(String path, Object... ids) {
        return request().get(path, ids);
    }

    public JsonPath read(String path, Object... ids) {
        return expect(200, get(path, ids));
    }

    public Response post(String path, Object json, Object... ids) {
        return request().contentType(ContentType.JSON).body(json).post(path, ids);
    }

    public static JsonPath expect(int status, Response response) {
        assertThat(response.statusCode()).as(response.asString()).isEqualTo(status);
        return response.jsonPath();
    }

    public synchronized String organisationId() {
        if (organisationId == null) {
            organisationId = json().get("/me").at("/organisation/id").asText();
        }
        return organisationId;
    }

    /** In Hưng Yên. */
    public String site(String name) {
        return json().create("/sites", Map.of("name", name, "province", "33", "address", "Phường Thái Bình"));
    }

    public String transmitter(String siteId, double fromMHz, double toMHz) {
        Map<String, ?> body =
                Map.of("name", "Máy phát " + fromMHz, "frequencyMHz", fromMHz, "frequencyToMHz", toMHz, "powerW", 125);
        return json().create("/sites/" + siteId + "/transmitters", body);
    }

    public String point(String siteId, String name, int minutes, String... transmitterIds) {
        return point(siteId, Map.of("name", name, "minutesPerDay", minutes, "transmitterIds", List.of(transmitterIds)));
    }

    public String point(String siteId, Map<String, ?> body) {
        return json().create("/sites/" + siteId + "/points", body);
    }

    public String order(String siteId, Api lab) {
        Map<String, ?> body = Map.of("siteId", siteId, "labId", lab.organisationId(), "plannedOn", today().toString());
        return json().create("/orders", body);
    }

    /** With the lab's first instrument. */
    public RequestSpecification uploading(LocalDate measuredOn, byte[] file) {
        return request()
                .queryParams("measuredOn", measuredOn.toString(), "instrumentId", firstInstrument())
                .contentType(ContentType.BINARY)
                .body(file);
    }

    public Response upload(String orderId, LocalDate measuredOn, String csv) {
        return uploading(measuredOn, csv.getBytes(StandardCharsets.UTF_8)).post("/orders/{id}/surveys", orderId);
    }

    public String draft(String orderId, LocalDate measuredOn, String csv) {
        String path =
                "/orders/%s/surveys?measuredOn=%s&instrumentId=%s".formatted(orderId, measuredOn, firstInstrument());
        return json().postBytes(201, path, csv.getBytes(StandardCharsets.UTF_8));
    }

    public Response issue(String surveyId) {
        return request().post("/surveys/{id}/issue", surveyId);
    }

    /** Orders a survey from a lab, which uploads and issues it. */
    public String survey(String siteId, Api lab, LocalDate measuredOn, String csv) {
        String draft = lab.draft(order(siteId, lab), measuredOn, csv);
        return lab.json().postBytes(200, "/surveys/" + draft + "/issue", new byte[0]);
    }

    public void withdraw(String surveyId) {
        json().send(200, "POST", "/surveys/" + surveyId + "/withdraw", Map.of("reason", "Wrong probe"));
    }

    public String verdictOf(String siteId) {
        return json().get("/sites/" + siteId).required("verdict").asText();
    }

    public List<String> actionStates(String siteId) {
        return read("/sites/{id}/actions", siteId).getList("items.state");
    }

    private String firstInstrument() {
        return json().get("/instruments").at("/items/0/id").asText();
    }

    private Json json() {
        return new Json(url + "/api/v1", token());
    }
}
