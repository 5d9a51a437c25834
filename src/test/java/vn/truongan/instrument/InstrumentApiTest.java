package vn.truongan.instrument;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.testing.Api.expect;
import static vn.truongan.testing.Api.today;

import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import vn.truongan.testing.Api;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.World;

@PortalTest
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class InstrumentApiTest {

    private static final Map<String, Object> PROBE =
            Map.of("name", "E-6G", "quantities", List.of("S", "E"), "frequencyMHz", 0.1, "frequencyToMHz", 6000);

    @Inject
    World world;

    Api lab;

    @BeforeAll
    void foundALab() {
        lab = world.newLab().api();
    }

    @Test
    void anInstrumentIsBuiltUpAndListedAfterTheOlderOnes() {
        String id = newInstrument();
        assertThat(lab.read("/instruments/{id}", id).getString("status")).isEqualTo("UNCALIBRATED");

        expect(201, lab.post("/instruments/{id}/probes", probe(Map.of("top", 2000, "topUnit", "uW/cm2")), id));
        expect(201, lab.post("/instruments/{id}/calibrations", certificate(-10, 355), id));

        JsonPath instrument = lab.read("/instruments/{id}", id);
        assertThat(instrument.getString("status")).isEqualTo("CURRENT");
        assertThat(instrument.getList("probes[0].quantities")).containsExactly("E", "S");
        assertThat(instrument.getString("probes[0].topUnit")).isEqualTo("µW/cm²");
        assertThat(instrument.getString("calibrations[0].until"))
                .isEqualTo(today().plusDays(355).toString());
        assertThat(lab.read("/instruments").getList("items.id")).endsWith(id);
    }

    static Stream<Arguments> badProbes() {
        return Stream.of(
                Arguments.of(Map.of("quantities", List.of()), "quantities"),
                Arguments.of(Map.of("quantities", List.of("E", "B")), "quantities"),
                Arguments.of(Map.of("frequencyToMHz", 0.05), "frequencyToMHz"),
                Arguments.of(Map.of("frequencyMHz", 0.00005), "frequencyMHz"),
                Arguments.of(Map.of("top", 300), "topUnit"),
                Arguments.of(Map.of("top", 300, "topUnit", "W/cm2"), "topUnit"),
                Arguments.of(Map.of("top", 300, "topUnit", "mA"), "topUnit"),
                Arguments.of(Map.of("top", 300, "topUnit", "V/m", "quantities", List.of("E", "H")), "topUnit"),
                Arguments.of(Map.of("floor", 0, "floorUnit", "V/m"), "floor"),
                Arguments.of(Map.of("floor", 1e6, "floorUnit", "kV/m"), "floor"),
                Arguments.of(Map.of("floor", 1, "floorUnit", "kV/m", "top", 300, "topUnit", "V/m"), "top"),
                Arguments.of(Map.of("uncertaintyDb", 25), "uncertaintyDb"),
                Arguments.of(Map.of("ceiling", 300), "ceiling"));
    }

    @ParameterizedTest
    @MethodSource("badProbes")
    void aProbeThatMakesNoSenseIsRefused(Map<String, Object> changes, String field) {
        JsonPath refusal = expect(422, lab.post("/instruments/{id}/probes", probe(changes), newInstrument()));

        assertThat(refusal.getList("errors.field")).containsExactly(field);
    }

    @ParameterizedTest
    @CsvSource({"1, 365, from", "-10, -11, until", "-10, 5000, until"})
    void aCertificateWithImpossibleDatesIsRefused(int from, int until, String field) {
        JsonPath refusal =
                expect(422, lab.post("/instruments/{id}/calibrations", certificate(from, until), newInstrument()));

        assertThat(refusal.getList("errors.field")).containsExactly(field);
    }

    @Test
    void theSameInstrumentIsNotAddedTwice() {
        assertThat(expect(422, lab.post("/instruments", Map.of("name", "METER", "serialNumber", "1")))
                        .getList("errors.field"))
                .containsExactly("serialNumber");
    }

    @Test
    void anotherLabNeitherReadsNorExtendsIt() {
        String id = newInstrument();
        Api stranger = world.otherLab.api();

        expect(404, stranger.get("/instruments/{id}", id));
        expect(404, stranger.post("/instruments/{id}/probes", PROBE, id));
        expect(404, stranger.post("/instruments/{id}/calibrations", certificate(-1, 1), id));
        assertThat(stranger.read("/instruments").getList("items.id")).doesNotContain(id);
    }

    private String newInstrument() {
        return expect(201, lab.post("/instruments", Map.of("name", "FM-60", "serialNumber", UUID.randomUUID())))
                .getString("id");
    }

    private static Map<String, Object> probe(Map<String, Object> changes) {
        Map<String, Object> probe = new HashMap<>(PROBE);
        probe.putAll(changes);
        return probe;
    }

    private static Map<String, String> certificate(int fromDay, int untilDay) {
        return Map.of(
                "number",
                "HC-1",
                "issuer",
                "Calibrator",
                "from",
                today().plusDays(fromDay).toString(),
                "until",
                today().plusDays(untilDay).toString());
    }
}
