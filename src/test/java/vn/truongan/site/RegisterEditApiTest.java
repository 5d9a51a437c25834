package vn.truongan.site;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.testing.Api.expect;
import static vn.truongan.testing.Api.today;

import io.restassured.http.ContentType;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import vn.truongan.testing.Api;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.World;

@PortalTest
class RegisterEditApiTest {

    @Inject
    World world;

    @Test
    void anEditChangesOnlyWhatItNamesAndIsReplayed() {
        Api api = world.employer.api();
        String site = api.site("Mast");
        String transmitter = api.transmitter(site, 1800, 1800);
        String point = "/sites/" + site + "/points/"
                + api.point(
                        site,
                        Map.of(
                                "name",
                                "Roof",
                                "minutesPerDay",
                                60,
                                "job",
                                "Riggers",
                                "transmitterIds",
                                List.of(transmitter)));
        api.survey(site, world.lab.api(), today(), Sheets.of("Roof,S,1800,48.6,µW/cm2"));

        JsonPath edited = expect(200, patch(api, point, "{'minutesPerDay': 180, 'job': null}"));
        assertThat(edited.getList("transmitterIds")).containsExactly(transmitter);
        assertThat(edited.getString("job")).isNull();
        assertThat(api.verdictOf(site)).isEqualTo("EXCEEDED");
        expect(409, patch(api, point, "{'workers': 3, 'version': 0}"));
        assertThat(expect(422, patch(api, point, "{'minutes': 3, 'name': null}"))
                        .getList("errors.field"))
                .containsExactly("minutes", "name");

        JsonPath retuned = expect(
                200,
                patch(
                        api,
                        "/sites/" + site + "/transmitters/" + transmitter,
                        "{'frequencyMHz': 900, 'kind': 'BASE_STATION'}"));
        assertThat(retuned.getMap(""))
                .containsEntry("frequencyToMHz", 900f)
                .containsEntry("powerW", 125f)
                .containsEntry("kind", "BASE_STATION");
    }

    @Test
    void aCodeIsUniqueWithinItsEmployerOnly() {
        Api api = world.employer.api();
        Api other = world.otherEmployer.api();
        String code = "hy-" + UUID.randomUUID();
        String body = "{'code': '" + code + "'}";

        assertThat(expect(200, patch(api, "/sites/" + api.site("One"), body)).getString("name"))
                .isEqualTo("One");

        assertThat(expect(422, patch(api, "/sites/" + api.site("Two"), body.replace("hy", "HY")))
                        .getList("errors.field"))
                .containsExactly("code");
        expect(200, patch(other, "/sites/" + other.site("Three"), body));
        assertThat(api.read("/sites?q={code}", code).getList("items.name")).containsExactly("One");
    }

    private static Response patch(Api api, String path, String json) {
        return api.request()
                .contentType(ContentType.JSON)
                .body(json.replace('\'', '"'))
                .patch(path);
    }
}
