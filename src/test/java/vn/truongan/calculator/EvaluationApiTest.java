package vn.truongan.calculator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.World;

/** Uses the JDK's client, which sends no header that it is not given. */
@PortalTest
class EvaluationApiTest {

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final String GOOD = """
            {"point": "P", "quantity": "E", "frequencyMHz": 100, "value": 1, "unit": "V/m"}""";

    @Inject
    World world;

    static Stream<Named<String>> cases() throws IOException {
        List<Named<String>> cases = new ArrayList<>();
        for (String line : resource("/cases/evaluations.jsonl").lines().toList()) {
            cases.add(Named.of(JSON.readTree(line).get("name").asText(), line));
        }
        return cases.stream();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesTheRightAnswer(String line) throws Exception {
        JsonNode expected = JSON.readTree(line).get("expected");

        JsonNode answer = body(200, json(JSON.readTree(line).get("request").toString()));

        assertThat(answer.get("verdict")).isEqualTo(expected.get("verdict"));
        assertThat(answer.get("points")).hasSameSizeAs(expected.get("points"));
        for (int i = 0; i < answer.get("points").size(); i++) {
            JsonNode point = answer.get("points").get(i);
            JsonNode wanted = expected.get("points").get(i);
            for (String field : List.of("point", "verdict", "allowedMinutesPerDay")) {
                assertThat(point.get(field)).as(field).isEqualTo(wanted.get(field));
            }
            assertThat(point.get("ratio").asDouble())
                    .isCloseTo(wanted.get("ratio").asDouble(), withinPercentage(1e-6));
        }
    }

    @ParameterizedTest
    @NullSource
    @ValueSource(strings = {"application/x-www-form-urlencoded", "text/csv", "application/octet-stream"})
    void readsAFileWhateverItsContentType(String type) throws Exception {
        for (String sample : List.of("thai-binh-tall.csv", "thai-binh-wide.csv")) {
            HttpRequest.Builder request = post("", resource("/samples/" + sample));
            JsonNode points = body(200, type == null ? request : request.header("Content-Type", type))
                    .get("points");

            assertThat(points).hasSize(16);
            assertThat(points.valueStream()
                            .filter(point -> !point.get("verdict").asText().equals("COMPLIANT")))
                    .extracting(
                            point -> point.get("point").asText(),
                            point -> point.get("verdict").asText())
                    .containsExactly(tuple(Sheets.CODAN, "EXCEEDED"));
        }
    }

    @Test
    void judgesAFileByTheRuleSetInItsAddress() throws Exception {
        assertThat(body(200, post("?ruleSet=fcc-occupational", Sheets.thaiBinh()))
                        .get("verdict")
                        .asText())
                .isEqualTo("COMPLIANT");
        assertThat(body(422, post("?ruleSet=none", Sheets.thaiBinh()))
                        .at("/errors/0/field")
                        .asText())
                .isEqualTo("ruleSet");
    }

    @Test
    void listsTheReadingsThatHaveNoLimit() throws Exception {
        JsonNode answer = body(200, post("", Sheets.of("P,S,5,2.5,W/m2")));

        assertThat(answer.at("/points/0/withoutLimit/0/channel/quantity").asText())
                .isEqualTo("S");
        assertThat(answer.at("/points/0/withoutLimit/0/value").asDouble()).isEqualTo(2.5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "value": 1 | "value": -1                     | value
            "value": 1 | "value": 1e999                  | value
            "value": 1 | "value": "NaN"                  | value
            "value": 1 | "value": NaN                    | value
            "value": 1 | "value": -Infinity              | value
            "value": 1 | "value": 1e12                   | value
            "value": 1 | "value": 1, "frequencyToMHz": 3 | frequencyToMHz
            V/m        | A/m                             | unit
            """)
    void namesTheReadingAndTheFieldAtFault(String good, String bad, String field) throws Exception {
        JsonNode error = errorInBothLanguages("{\"readings\": [" + GOOD + ", " + GOOD.replace(good, bad) + "]}");

        assertThat(error.get("row").asInt()).isEqualTo(2);
        assertThat(error.get("field").asText()).isEqualTo(field);
    }

    @Test
    void namesAnUnknownRuleSet() throws Exception {
        JsonNode error = errorInBothLanguages("{\"ruleSet\": \"icnirp\", \"readings\": [" + GOOD + "]}");

        assertThat(error.get("field").asText()).isEqualTo("ruleSet");
        assertThat(error.get("message").asText()).contains("qcvn-21", "fcc-public");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{\"readings\": [", "[]", "", "{} {}"})
    void refusesMalformedJson(String body) throws Exception {
        assertThat(body(400, json(body)).get("detail").asText()).contains("JSON");
    }

    @Test
    void needsAToken() throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create(world.url + "/api/v1/evaluations"))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString("{\"readings\": [" + GOOD + "]}"))
                .build();

        assertThat(CLIENT.send(request, HttpResponse.BodyHandlers.discarding()).statusCode())
                .isEqualTo(401);
    }

    @Test
    void documentsExactlyTheFieldsThatItReads() throws Exception {
        JsonNode document = body(200, HttpRequest.newBuilder(URI.create(world.url + "/q/openapi?format=json")));
        JsonNode operation = document.at("/paths/~1api~1v1~1evaluations/post");
        List<String> documented = document.at("/components/schemas/EvaluationReading/properties")
                .propertyStream()
                .map(Map.Entry::getKey)
                .toList();
        String accepted = errorInBothLanguages("{\"readings\": [" + GOOD.replace("{", "{\"x\": 1, ") + "]}")
                .get("message")
                .asText();

        assertThat(operation
                        .at("/requestBody/content/application~1json/schema/$ref")
                        .asText())
                .endsWith("/EvaluationRequest");
        assertThat(operation
                        .at("/responses/200/content/application~1json/schema/$ref")
                        .asText())
                .endsWith("/Evaluation");
        assertThat(accepted).contains(": " + String.join("; ", documented) + ".");
    }

    /** The one error in English, once its Vietnamese twin is seen to differ in its words alone. */
    private JsonNode errorInBothLanguages(String request) throws Exception {
        JsonNode english =
                body(422, json(request).header("Accept-Language", "en")).get("errors");
        JsonNode vietnamese =
                body(422, json(request).header("Accept-Language", "vi")).get("errors");

        assertThat(english).hasSize(1).hasSameSizeAs(vietnamese);
        assertThat(vietnamese.at("/0/row")).isEqualTo(english.at("/0/row"));
        assertThat(vietnamese.at("/0/field")).isEqualTo(english.at("/0/field"));
        assertThat(vietnamese.at("/0/message").asText()).containsPattern("[\\u1EA0-\\u1EF9]");
        assertThat(english.at("/0/message").asText()).isNotBlank().doesNotContainPattern("[\\u1EA0-\\u1EF9]");
        return english.get(0);
    }

    private HttpRequest.Builder json(String body) {
        return post("", body).header("Content-Type", "application/json");
    }

    private HttpRequest.Builder post(String query, String body) {
        return HttpRequest.newBuilder(URI.create(world.url + "/api/v1/evaluations" + query))
                .header("Authorization", "Bearer " + world.lab.api().token())
                .POST(HttpRequest.BodyPublishers.ofString(body));
    }

    private static JsonNode body(int status, HttpRequest.Builder request) throws Exception {
        HttpResponse<String> response = CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
        assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
        assertThat(response.headers().firstValue("Content-Type").orElseThrow())
                .startsWith(status == 200 ? "application/json" : "application/problem+json");
        return JSON.readTree(response.body());
    }

    private static String resource(String name) throws IOException {
        try (InputStream file = EvaluationApiTest.class.getResourceAsStream(name)) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
