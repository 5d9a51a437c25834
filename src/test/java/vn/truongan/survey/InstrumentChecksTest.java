package vn.truongan.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static vn.truongan.testing.Api.expect;
import static vn.truongan.testing.Api.today;

import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vn.truongan.testing.Api;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.World;

/** What a survey takes from its instrument: here one E probe for 0.1 to 3,000 MHz, from 0.2 to 50 V/m. */
@PortalTest
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class InstrumentChecksTest {

    @Inject
    World world;

    Api lab;
    String instrument;

    @BeforeAll
    void addInstrument() {
        lab = world.newLab().api();
        instrument = expect(201, lab.post("/instruments", Map.of("name", "Narrow meter", "serialNumber", "2")))
                .getString("id");
        expect(201, lab.post("/instruments/{id}/probes", """
                {"name": "E probe", "quantities": ["E"], "frequencyMHz": 0.1, "frequencyToMHz": 3000,
                 "floor": 0.2, "floorUnit": "V/m", "top": 50, "topUnit": "V/m", "uncertaintyDb": 2}
                """, instrument));
        Map<String, String> certificate = Map.of(
                "number",
                "1",
                "issuer",
                "A",
                "from",
                today().toString(),
                "until",
                today().plusYears(1).toString());
        expect(201, lab.post("/instruments/{id}/calibrations", certificate, instrument));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Desk,H,27.12,0.01,A/m", "Desk,E,3001,1,V/m", "Desk,E,1000-6000,1,V/m"})
    void aReadingThatNoProbeCoversBlocksIssuing(String row) {
        JsonPath draft = upload(row);

        assertThat(draft.getString("preview.obstacles[0]")).contains("Desk");
        expect(409, lab.issue(draft.getString("id")));
    }

    @Test
    void aValuePastTheTopCannotPass() {
        JsonPath draft = upload("Desk,E,27.12,55,V/m", "Gate,E,27.12,45,V/m");

        assertThat(draft.getList("preview.overRange")).hasSize(1);
        assertThat(expect(200, lab.issue(draft.getString("id"))).getList("points.verdict"))
                .containsExactly("INCONCLUSIVE", "COMPLIANT");
    }

    @ParameterizedTest
    @ValueSource(strings = {"KPH", "0", "0.1", "<0.01"})
    void whatTheProbeCannotSeeIsBelowItsFloor(String value) {
        JsonPath draft = upload("Desk,E,27.12," + value + ",V/m");

        assertThat(draft.getDouble("points[0].ratio")).isCloseTo(Math.pow(0.2 / 61, 2), within(1e-9));
    }

    @Test
    void aResultWithinTheUncertaintyOfTheLimitIsNoted() {
        assertThat(upload("Desk,E,27.12,49,V/m").getList("points[0].notes.kind", String.class))
                .anyMatch(kind -> kind.contains("UNCERTAINTY"));
    }

    private JsonPath upload(String... rows) {
        Api employer = world.employer.api();
        return expect(
                201,
                lab.request()
                        .queryParams("measuredOn", today().toString(), "instrumentId", instrument)
                        .body(Sheets.of(rows))
                        .post("/orders/{id}/surveys", employer.order(employer.site("Workshop"), lab)));
    }
}
