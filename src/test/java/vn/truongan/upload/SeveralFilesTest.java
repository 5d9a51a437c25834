package vn.truongan.upload;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.testing.Api.expect;
import static vn.truongan.testing.Api.today;

import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vn.truongan.storage.Hashes;
import vn.truongan.testing.Api;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.Visitor.Page;
import vn.truongan.testing.World;

@PortalTest
class SeveralFilesTest {

    private static final String WELDER = Sheets.of("Desk,E,27.12,45,V/m");
    private static final String RADIO = Sheets.of("desk,E,100,45,V/m", "Gate,E,100,1,V/m");

    @Inject
    World world;

    Api lab;
    String order;

    @BeforeEach
    void order() {
        lab = world.lab.api();
        order = world.employer.api().order(world.employer.api().site("Workshop"), lab);
    }

    @Test
    void filesChosenTogetherMakeOneSurveyAndAreKeptAsSent() {
        Page preview = upload(Map.of("số đo 1.csv", WELDER, "số đo 2.csv", RADIO));

        JsonPath survey = expect(200, lab.issue(preview.id()));
        assertThat(survey.getList("points.verdict")).containsExactly("EXCEEDED", "COMPLIANT");
        assertThat(survey.getList("sha256")).containsExactly(Hashes.of(WELDER), Hashes.of(RADIO));
        String second = "/surveys/" + preview.id() + "/files/2";
        assertThat(world.lab.pages().open(second).response().body()).isEqualTo(RADIO);
        assertThat(world.employer.pages().open(second).status()).isEqualTo(404);
        assertThat(world.authority.pages().open(second).status()).isEqualTo(404);
    }

    @Test
    void oneBadFileRefusesThemAllAndIsNamed() {
        Page refused = upload(Map.of("a.csv", WELDER, "b.csv", Sheets.of("Gate,E,100,-1,V/m")));

        assertThat(refused.text(".fault-summary")).contains("b.csv", "Dòng 2");
        assertThat(lab.read("/orders/{id}", order).getString("state")).isEqualTo("REQUESTED");
    }

    @Test
    void eachFileGetsItsOwnAnswers() {
        Page questions =
                upload(Map.of("a.csv", "Frequency (MHz);E (V/m)\n27;70", "b.csv", "Frequency (MHz);E (V/m)\n27;7"));

        Page preview = world.lab.pages().submit(questions, Map.of("point-1", "Desk", "point-2", "Gate"));

        assertThat(lab.read("/surveys/{id}", preview.id())
                        .getList("points.collect { it.point + ' ' + it.verdict }")
                        .toString())
                .isEqualTo("[Desk EXCEEDED, Gate COMPLIANT]");
    }

    @Test
    void theApiJoinsAFileToADraftOnceAndNeverToAnIssuedSurvey() {
        String draft = lab.draft(order, today(), WELDER);

        assertThat(expect(201, add(draft, RADIO)).getString("verdict")).isEqualTo("EXCEEDED");
        assertThat(expect(200, add(draft, RADIO)).getList("sha256")).hasSize(2);
        expect(422, add(draft, Sheets.of("Roof,E,100,x,V/m")));
        assertThat(expect(200, lab.issue(draft)).getList("points.point")).containsExactly("Desk", "Gate");
        expect(409, add(draft, Sheets.of("Roof,E,100,1,V/m")));
    }

    private Response add(String draft, String sheet) {
        return lab.request().body(sheet).post("/surveys/{id}/files", draft);
    }

    private Page upload(Map<String, String> files) {
        Visitor pages = world.lab.pages();
        Map<String, byte[]> sorted = new TreeMap<>();
        files.forEach((name, text) -> sorted.put(name, text.getBytes(StandardCharsets.UTF_8)));
        return pages.upload(pages.open("/orders/" + order), Map.of(), sorted);
    }
}
