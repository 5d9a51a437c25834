package vn.truongan.tenancy;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.testing.Api.expect;
import static vn.truongan.testing.Api.today;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.restassured.http.ContentType;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import vn.truongan.testing.Api;
import vn.truongan.testing.Party;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.World;
import vn.truongan.web.Portal;

/**
 * A foreign id in a body, a form or a query is refused like one that never existed. The same request then succeeds
 * with the sender's own id, which shows that the id was all that was wrong with it.
 */
@PortalTest
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ForeignIdsTest {

    private static final String SHEET = Sheets.of("Desk,E,27.12,7,V/m");
    private static final byte[] FILE = SHEET.getBytes(StandardCharsets.UTF_8);

    private record Records(String site, String transmitter, String point, String survey, String instrument) {}

    @Inject
    World world;

    Party employer;
    Party lab;
    Records own;
    Records foreign;
    String foreignEquipment;
    TenantRows foreignRows;
    Map<String, List<String>> before;

    @BeforeAll
    void makeRecords() throws SQLException {
        employer = world.newEmployer();
        lab = world.lab;
        own = recordsOf(employer.api(), lab.api());
        Party victim = world.newEmployer();
        foreign = recordsOf(victim.api(), world.otherLab.api());
        foreignEquipment = equipment(victim.api(), foreign.site());
        foreignRows = new TenantRows(
                world,
                List.of(victim),
                List.of(foreign.site(), foreign.survey(), foreign.point(), foreign.instrument(), foreignEquipment));
        before = foreignRows.places();
    }

    @AfterEach
    void theForeignRowsAreAsTheyWere() throws SQLException {
        assertThat(foreignRows.places()).containsExactlyEntriesOf(before);
    }

    /** A lab's id is left out, since the directory shows every approved one to all. */
    @Test
    void everyIdThatTheApiTakesOutsideAnAddressIsTriedHere() throws IOException {
        JsonNode document = new ObjectMapper()
                .readTree(new Knock("GET", world.url + "/q/openapi?format=json", Map.of())
                        .anonymously()
                        .text());
        Set<String> taken = new TreeSet<>();
        document.path("paths")
                .properties()
                .forEach(path -> path.getValue()
                        .forEach(operation -> inputsOf(operation, document)
                                .filter(name -> name.matches(".*Ids?") && !name.equals("labId"))
                                .forEach(name -> taken.add(path.getKey().replace(Portal.API, "") + " " + name))));

        assertThat(taken)
                .containsExactlyInAnyOrder(
                        "/orders siteId",
                        "/orders/many siteIds",
                        "/orders/many/check siteIds",
                        "/sites/{siteId}/points transmitterIds",
                        "/sites/{siteId}/points/{id} transmitterIds",
                        "/disclosures surveyIds",
                        "/equipment/replacements equipmentIds",
                        "/orders/{orderId}/surveys instrumentId");
    }

    @Test
    void aSite() {
        Map<String, ?> one = Map.of("labId", lab.id(), "plannedOn", today().toString());
        Map<String, ?> many = Map.of("labId", lab.id(), "scope", "LISTED", "timing", "DUE_DATES");
        String site = employer.api().site("To order");

        check(foreign.site(), site, post(page("/orders/many"), many, "siteIds"));
        check(foreign.site(), site, post(api("/orders/many/check"), many, "siteIds"));
        check(foreign.site(), site, post(api("/orders/many"), many, "siteIds"));
        check(foreign.site(), own.site(), post(api("/orders"), one, "siteId"));
        check(
                foreign.site(),
                own.site(),
                id -> employer.api()
                        .request()
                        .contentType(ContentType.BINARY)
                        .body(("Site id (Trường An);Site name\n" + id + ";Renamed").getBytes(StandardCharsets.UTF_8))
                        .post("/register/imports")
                        .statusCode());
    }

    @Test
    void aTransmitterOrAPoint() {
        String points = "/sites/" + own.site() + "/points";
        Map<String, ?> edit = Map.of("name", "Desk", "minutesPerDay", 60, "version", 0);
        for (ToIntFunction<String> request : List.of(
                post(api(points), Map.of("name", "By API", "minutesPerDay", 60), "transmitterIds"),
                post(page(points + "/new"), Map.of("name", "By form", "minutesPerDay", 60), "transmitterIds"),
                post(page(points + "/" + own.point() + "/edit"), edit, "transmitterIds"),
                send("PATCH", api(points + "/" + own.point()), Map.of(), "transmitterIds"))) {
            check(foreign.transmitter(), own.transmitter(), request);
        }
        Visitor pages = employer.pages();
        Visitor.Page documents = pages.open("/sites/" + own.site() + "/documents");
        byte[] pdf = "%PDF-1.4".getBytes(StandardCharsets.US_ASCII);
        check(
                foreign.transmitter(),
                own.transmitter(),
                id -> pages.upload(documents, Map.of("transmitterId", id), "a.pdf", pdf)
                        .status());

        String added = employer.api().transmitter(own.site(), 900, 900);
        String proposals = "/sites/" + own.site() + "/transmitters/" + added + "/proposals";
        check(foreign.point(), own.point(), post(page(proposals), Map.of(), "linked"));
    }

    @Test
    void aSurvey() {
        Map<String, ?> told = Map.of("toldOn", today().toString(), "method", "POSTED");

        for (String url : List.of(api("/disclosures"), page("/sites/" + own.site() + "/disclosures"))) {
            check(foreign.survey(), own.survey(), post(url, told, "surveyIds"));
        }
    }

    @Test
    void equipment() {
        Map<String, ?> life = Map.of(
                "issuedOn", today().toString(), "replaceBy", today().plusDays(9).toString());

        for (String url : List.of(
                api("/equipment/replacements"),
                page("/workers/equipment/replace"),
                page("/sites/" + own.site() + "/equipment/replace"))) {
            check(foreignEquipment, equipment(employer.api(), own.site()), post(url, life, "equipmentIds"));
        }
    }

    @Test
    void anInstrument() {
        String order = employer.api().order(employer.api().site("To measure"), lab.api());
        Visitor.Page form = lab.pages().open("/orders/" + order);

        check(
                foreign.instrument(),
                own.instrument(),
                id -> lab.pages()
                        .upload(form, Map.of("instrumentId", id), "a.csv", FILE)
                        .status());
        check(
                foreign.instrument(),
                own.instrument(),
                id -> lab.api()
                        .request()
                        .queryParams("measuredOn", today().toString(), "instrumentId", id)
                        .contentType(ContentType.BINARY)
                        .body(FILE)
                        .post("/orders/{id}/surveys", order)
                        .statusCode());
    }

    private void check(String foreignId, String ownId, ToIntFunction<String> request) {
        assertThat(request.applyAsInt(foreignId))
                .isIn(404, 422)
                .isEqualTo(request.applyAsInt(UUID.randomUUID().toString()));
        assertThat(request.applyAsInt(ownId)).as("With the sender's own id").isIn(200, 201, 303);
    }

    private ToIntFunction<String> post(String url, Map<String, ?> others, String field) {
        return send("POST", url, others, field);
    }

    private ToIntFunction<String> send(String method, String url, Map<String, ?> others, String field) {
        return id -> {
            Map<String, Object> body = new HashMap<>(others);
            body.put(field, id);
            return new Knock(method, url, body).by(employer).status();
        };
    }

    private String api(String path) {
        return world.url + Portal.API + path;
    }

    private String page(String path) {
        return world.url + Portal.home(employer.id()) + path;
    }

    private static Stream<String> inputsOf(JsonNode operation, JsonNode document) {
        Stream<String> inQuery = operation
                .path("parameters")
                .valueStream()
                .filter(parameter -> parameter.path("in").asText().equals("query"))
                .map(parameter -> parameter.path("name").asText());
        Stream<String> inBody = operation.path("requestBody").findValuesAsText("$ref").stream()
                .flatMap(schema ->
                        document.at(schema.substring(1) + "/properties").propertyStream())
                .map(Map.Entry::getKey);
        return Stream.concat(inQuery, inBody);
    }

    private static Records recordsOf(Api employer, Api lab) {
        String site = employer.site("Workshop");
        String transmitter = employer.transmitter(site, 27.12, 27.12);
        String point = employer.point(site, "Desk", 60, transmitter);
        String survey = employer.survey(site, lab, today(), SHEET);
        return new Records(
                site, transmitter, point, survey, lab.read("/instruments").getString("items[0].id"));
    }

    private static String equipment(Api employer, String site) {
        Map<String, Object> issue = new HashMap<>(Map.of("workers", List.of("An"), "kind", "SUIT"));
        issue.put("issuedOn", today().toString());
        issue.put("replaceBy", today().plusDays(9).toString());
        return expect(201, employer.post("/sites/{id}/equipment", issue, site)).getString("items[0].id");
    }
}
