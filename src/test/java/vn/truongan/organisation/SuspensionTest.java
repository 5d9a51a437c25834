package vn.truongan.organisation;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.testing.Api.expect;
import static vn.truongan.testing.Api.today;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import vn.truongan.tenancy.Caller;
import vn.truongan.testing.Api;
import vn.truongan.testing.Party;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.Visitor.Page;
import vn.truongan.testing.World;
import vn.truongan.web.Portal;

@PortalTest
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SuspensionTest {

    private static final Map<String, String> REASON = Map.of("reason", "Số đo không trung thực");
    private static final String SHEET = Sheets.of("Desk,E,900,1,V/m");

    @Inject
    World world;

    Party employer;

    @BeforeAll
    void foundAnEmployer() {
        employer = world.newEmployer();
    }

    @Test
    void aSuspendedLabWithdrawsButDoesNotIssueAndItsOrdersMoveElsewhere() {
        Party lab = world.newLab();
        Api api = employer.api();
        String measured = api.site("Measured");
        String issued = api.survey(measured, lab.api(), today(), SHEET);
        String waiting = api.site("Waiting");
        String order = api.order(waiting, lab.api());
        String draft = lab.api().draft(order, today(), SHEET);
        String alsoWaiting = api.site("Also waiting");
        api.order(alsoWaiting, lab.api());
        String foreign =
                world.otherEmployer.api().order(world.otherEmployer.api().site("Foreign"), lab.api());

        world.decide(world.authority.caller(), lab.id(), DecisionKind.SUSPEND_LAB, REASON);

        assertThat(expect(409, lab.api().issue(draft)).getString("detail")).contains("suspended");
        assertThat(lab.api().read("/surveys/{id}", draft).getString("state")).isEqualTo("DRAFT");
        assertThat(api.verdictOf(waiting)).isEqualTo("NOT_MEASURED");
        expect(422, api.post("/orders", Map.of("siteId", waiting, "labId", lab.id(), "plannedOn", today().toString())));
        for (Api party : List.of(api, lab.api())) {
            assertThat(party.read("/orders/{id}", order).getBoolean("labBarred"))
                    .isTrue();
        }
        assertThat(employer.pages().open("").text("#tasks")).contains("Chọn tổ chức quan trắc khác cho Waiting");
        assertThat(lab.pages().open("/settings/events").text(".records")).contains(REASON.get("reason"));
        lab.api().withdraw(issued);

        Map<String, ?> batch =
                Map.of("scope", "LISTED", "siteIds", List.of(measured), "labId", world.lab.id(), "timing", "DUE_DATES");
        expect(201, api.post("/orders/many", batch));
        Page form = employer.pages().open("/orders/reassign");
        for (int click = 0; click < 2; click++) {
            employer.pages().submit(form, Map.of("labId", world.otherLab.id(), "plannedOn", today()));
        }
        assertThat(api.read("/orders?state=CANCELLED").getList("items.siteId"))
                .containsExactlyInAnyOrder(measured, waiting, alsoWaiting);
        assertThat(api.read("/orders?state=REQUESTED").getList("items.labId"))
                .containsExactlyInAnyOrder(
                        world.lab.id().toString(),
                        world.otherLab.id().toString(),
                        world.otherLab.id().toString());
        String moved = api.read("/orders?state=REQUESTED&q=also").getString("items[0].id");
        assertThat(expect(200, world.otherLab.api().post("/orders/{id}/batch/accept", Map.of(), moved))
                        .getInt("accepted"))
                .isEqualTo(2);

        world.decide(world.authority.caller(), lab.id(), DecisionKind.REINSTATE_LAB, Map.of());
        assertThat(lab.api().read("/orders/{id}", foreign).getBoolean("labBarred"))
                .isFalse();
        expect(200, lab.api().issue(lab.api().draft(foreign, today(), SHEET)));
    }

    @Test
    void aSuspendedOrganisationReadsButDoesNotWrite() {
        Api api = employer.api();
        String site = api.site("Before");
        Map<String, String> another = Map.of("name", "After", "province", "33", "address", "Mỹ Hào");

        world.decide(Caller.PORTAL, employer.id(), DecisionKind.SUSPEND, REASON);

        expect(200, api.get("/sites/{id}", site));
        assertThat(expect(403, api.post("/sites", another)).getString("detail")).contains("suspended");
        Page settings = employer.pages().open("/settings");
        assertThat(settings.text("#standing")).contains("tạm khóa");
        assertThat(settings.text("#decisions")).contains(REASON.get("reason"));
        for (String path : List.of("/edit", "/invitations/new", "/credentials/new")) {
            assertThat(employer.pages()
                            .post(Portal.home(employer.id()) + "/settings" + path, Map.of())
                            .status())
                    .as(path)
                    .isEqualTo(403);
        }

        world.decide(Caller.PORTAL, employer.id(), DecisionKind.REINSTATE, Map.of());
        expect(201, api.post("/sites", another));
    }
}
