package vn.truongan.site;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.testing.Api.expect;

import io.restassured.http.ContentType;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vn.truongan.input.Fields;
import vn.truongan.testing.Api;
import vn.truongan.testing.Party;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.World;

@PortalTest
class RegisterApiTest {

    @Inject
    World world;

    @Inject
    Sites register;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sites        | {"name": " ", "province": "34"}                                             | name province address
            sites        | {"name": "a\\u0000b", "province": "33", "address": {"street": 1}}           | address name
            sites        | {"name": "A", "province": "33", "address": "B", "adress": "C"}              | adress
            transmitters | {"name": "A", "frequencyMHz": 30, "frequencyToMHz": 3, "powerW": 0}         | frequencyToMHz powerW
            transmitters | {"name": "A", "frequencyMHz": 300001, "powerW": 1e400}                      | frequencyMHz powerW
            transmitters | {"name": "A", "frequencyMHz": "many", "powerW": -1}                         | frequencyMHz powerW
            points       | {"name": "A", "minutesPerDay": 1441, "zone": "MID"}                         | minutesPerDay zone
            points       | {"name": "A", "minutesPerDay": 1.5, "transmitterIds": ["none"]}             | minutesPerDay transmitterIds
            points       | {"name": " desk ", "minutesPerDay": 60}                                     | name
            """)
    void everyBadFieldIsNamed(String records, String json, String fields) {
        Api employer = world.employer.api();
        String site = employer.site("Workshop");
        employer.point(site, "Desk", 60);

        Response response = employer.post(records.equals("sites") ? "/sites" : "/sites/" + site + "/" + records, json);

        assertThat(response.contentType()).startsWith("application/problem+json");
        assertThat(expect(422, response).getList("errors.field")).containsExactly((Object[]) fields.split(" "));
        assertThat(employer.read("/sites/{id}/transmitters", site).getList("items"))
                .isEmpty();
        assertThat(employer.read("/sites/{id}/points", site).getList("items")).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{", "[]", "null", "{\"name\": \"A\", \"name\": \"B\"}", "{} {}"})
    void malformedJsonIsABadRequest(String body) {
        assertThat(expect(400, world.employer.api().post("/sites", body)).getString("detail"))
                .contains("JSON");
    }

    @Test
    void mainsFrequencyIsSentToItsOwnRegulation() {
        Api employer = world.employer.api();
        JsonPath problem = expect(
                422,
                employer.post(
                        "/sites/{id}/transmitters",
                        Map.of("name", "A", "frequencyMHz", 0.00005, "powerW", 1),
                        employer.site("A")));

        assertThat(problem.getString("errors[0].message")).contains("QCVN 25:2016/BYT");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "en-GB,en;q=0.9 | This is required.",
                "fr, vi;q=0.8, en;q=0.5 | Không được để trống.",
                "* | Không được để trống."
            })
    void messagesFollowAcceptLanguage(String accepted, String message) {
        Response response = given().auth()
                .oauth2(world.employer.api().token())
                .header("Accept-Language", accepted)
                .contentType(ContentType.JSON)
                .body("{}")
                .post(world.url + "/api/v1/sites");

        assertThat(expect(422, response).getString("errors[0].message")).isEqualTo(message);
    }

    @Test
    void aTransmitterOfAnotherSiteCannotReachAPoint() {
        Api employer = world.employer.api();
        Api other = world.otherEmployer.api();
        List<String> elsewhere = List.of(
                employer.transmitter(employer.site("A"), 900, 900), other.transmitter(other.site("B"), 900, 900));

        for (String transmitter : elsewhere) {
            expect(
                    422,
                    employer.post(
                            "/sites/{id}/points",
                            Map.of("name", "P", "minutesPerDay", 5, "transmitterIds", List.of(transmitter)),
                            employer.site("C")));
        }
    }

    @Test
    void searchIgnoresAccentsAndTakesWildcardsLiterally() {
        Api employer = world.newEmployer().api();
        employer.site("Đài phát Đông Hưng");
        employer.site("Kho 100%");

        assertThat(employer.read("/sites?q={q}", "dong DAI").getList("items.name"))
                .containsExactly("Đài phát Đông Hưng");
        assertThat(employer.read("/sites?q={q}", "%").getList("items.name")).containsExactly("Kho 100%");
        assertThat(employer.read("/sites?q={q}", "' or 1=1 \0").getList("items"))
                .isEmpty();
        expect(400, employer.get("/sites?exposure=GREAT"));
    }

    @Test
    void aLongListComesInPagesThatMissNothing() {
        Party employer = world.newEmployer();
        List<String> sites = world.as(
                employer.caller(),
                () -> IntStream.range(0, 103)
                        .mapToObj(i -> register.register(
                                        Fields.of(Map.of("name", "Mast", "province", "01", "address", "A")))
                                .toString())
                        .toList());

        JsonPath first = employer.api().read("/sites?q=mast");
        JsonPath second = employer.api().read(first.getString("next"));

        assertThat(second.getString("next")).isNull();
        assertThat(Stream.of(first, second).flatMap(page -> page.<String>getList("items.id").stream()))
                .containsExactlyInAnyOrderElementsOf(sites);
    }
}
