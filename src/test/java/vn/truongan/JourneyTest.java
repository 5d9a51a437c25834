package vn.truongan;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.testing.Api.expect;
import static vn.truongan.testing.Api.today;
import static vn.truongan.testing.Sheets.CODAN;

import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import vn.truongan.testing.Api;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.World;

/** The main job, through the API. */
@PortalTest
class JourneyTest {

    @Inject
    World world;

    @Test
    void fromRegisterToClosedAction() {
        Api employer = world.employer.api();
        Api lab = world.lab.api();

        String site = employer.site("Bưu điện Thái Bình");
        String codan = employer.point(site, CODAN, 180, employer.transmitter(site, 3, 30));
        assertThat(employer.read("/sites/{id}", site).getMap(""))
                .containsEntry("verdict", "NOT_MEASURED")
                .containsEntry("nextDueOn", today().toString());

        LocalDate firstVisit = today().minusDays(10);
        String order = employer.order(site, lab);
        JsonPath preview = expect(201, lab.upload(order, firstVisit, Sheets.thaiBinh()));
        String survey = preview.getString("id");
        assertThat(preview.getString("state")).isEqualTo("DRAFT");
        assertThat(preview.getList("points.findAll { it.verdict == 'EXCEEDED' }.point"))
                .containsExactly(CODAN);
        assertThat(preview.getList("points.findAll { it.verdict == 'COMPLIANT' }"))
                .hasSize(15);
        assertThat(preview.getList("preview.newPoints")).hasSize(15).doesNotContain(CODAN);
        assertThat(employer.read("/sites/{id}/points", site).getList("items")).hasSize(1);
        assertThat(employer.verdictOf(site)).isEqualTo("NOT_MEASURED");

        assertThat(expect(200, lab.issue(survey)).getString("state")).isEqualTo("ISSUED");
        for (Api reader : List.of(employer, world.authority.api())) {
            assertThat(reader.read("/sites/{id}", site).getMap(""))
                    .containsEntry("verdict", "EXCEEDED")
                    .containsEntry("nextDueOn", firstVisit.plusMonths(12).toString());
            assertThat(reader.read("/sites/{id}/points", site).getList("items")).hasSize(16);
            assertThat(reader.read("/sites/{id}/surveys", site).getList("items.id"))
                    .containsExactly(survey);
            assertThat(reader.read("/surveys/{id}", survey)
                            .getInt("points.find { it.verdict == 'EXCEEDED' }.allowedMinutesPerDay"))
                    .isEqualTo(120);
            JsonPath actions = reader.read("/sites/{id}/actions", site);
            assertThat(actions.getList("items.pointId")).containsExactly(codan);
            assertThat(actions.getString("items[0].state")).isEqualTo("OPEN");
            assertThat(actions.getString("items[0].reason")).contains("48.6", "120", "180");
        }

        String action = employer.read("/sites/{id}/actions", site).getString("items[0].id");
        expect(
                201,
                employer.post(
                        "/actions/{id}/fixes",
                        Map.of(
                                "description",
                                "Moved the desk",
                                "doneOn",
                                today().minusDays(5).toString()),
                        action));
        assertThat(employer.actionStates(site)).containsExactly("AWAITING_MEASUREMENT");
        assertThat(employer.verdictOf(site)).isEqualTo("EXCEEDED");

        employer.survey(site, lab, today(), Sheets.thaiBinhAfterFix());
        assertThat(employer.actionStates(site)).containsExactly("CLOSED");
        assertThat(employer.read("/sites/{id}", site).getMap(""))
                .containsEntry("verdict", "COMPLIANT")
                .containsEntry("nextDueOn", today().plusMonths(12).toString());
        assertThat(employer.read("/sites/{id}/points", site).getList("items")).hasSize(16);
        assertThat(employer.read("/surveys/{id}", survey).getString("verdict")).isEqualTo("EXCEEDED");
    }
}
