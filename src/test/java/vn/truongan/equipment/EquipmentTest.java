package vn.truongan.equipment;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.testing.Api.expect;
import static vn.truongan.testing.Api.today;

import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import vn.truongan.report.Printed;
import vn.truongan.testing.Api;
import vn.truongan.testing.Party;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.World;

@PortalTest
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class EquipmentTest {
    @Inject
    World world;

    Party employer;
    Api api;

    @BeforeAll
    void found() {
        employer = world.newEmployer();
        api = employer.api();
    }

    @Test
    void aFormSentTwiceIssuesOnceToEachPerson() {
        String site = api.site("Mast one");
        Visitor.Page form = employer.pages().open("/sites/" + site + "/equipment/new");
        Map<String, ?> values =
                Map.of("workers", "Đỗ Nam; Thợ cột\n<b>Hồng</b>", "kind", "SUIT", "replaceBy", today().plusYears(1));

        employer.pages().submit(form, values);
        Visitor.Page register = employer.pages().submit(form, values);

        assertThat(register.html().select("tbody th a").eachText()).containsExactlyInAnyOrder("Đỗ Nam", "<b>Hồng</b>");
        assertThat(api.read("/sites/{id}/equipment?q=do nam", site).getList("items.job"))
                .containsExactly("Thợ cột");
        assertThat(Printed.of(world.authority.api().get("/sites/{id}/equipment.pdf", site))
                        .text())
                .contains("Mast one", "Đỗ Nam", "<b>Hồng</b>", "Người nhận ký");
    }

    @Test
    void aListForManySitesIsEnteredWholeOrNotAtAll() {
        String north = api.site("North");
        api.site("South");
        world.otherEmployer.api().site("Foreign");
        Visitor.Page form = employer.pages().open("/workers/equipment/new");

        Visitor.Page refused = employer.pages()
                .submit(
                        form,
                        Map.of("roster", "North; Ann\nForeign; Bo", "kind", "HOOD", "replaceBy", today().plusYears(1)));
        assertThat(refused.text(".fault-summary")).contains("Dòng 2", "Foreign");
        assertThat(api.read("/sites/{id}/equipment", north).getList("items")).isEmpty();

        employer.pages().submit(refused, Map.of("roster", "North\tAnn\nSouth\tBo"));
        assertThat(api.read("/equipment?kind=HOOD").getList("items.siteName")).containsExactly("North", "South");
    }

    @Test
    void whatIsOverdueIsATaskUntilItIsReplacedAndAgainIfThatWasAMistake() {
        String site = api.site("Worn");
        String old = issue(site, "Lan", -1);
        assertThat(tasks()).contains("Thay phương tiện bảo vệ cho Lan");

        Visitor.Page form = employer.pages().open("/workers/equipment/replace?schedule=OVERDUE");
        employer.pages().submit(form, Map.of("replaceBy", today().plusYears(1)));
        assertThat(employer.pages()
                        .submit(form, Map.of("replaceBy", today().plusYears(1)))
                        .status())
                .isEqualTo(200);
        JsonPath register = api.read("/sites/{id}/equipment", site);
        assertThat(register.getList("items.state")).containsExactly("IN_USE", "REPLACED");
        assertThat(tasks()).doesNotContain("Lan");
        expect(409, api.post("/equipment/replacements", replacement(old)));

        expect(
                200,
                api.post("/equipment/{id}/void", Map.of("reason", "Not delivered"), register.getString("items[0].id")));
        assertThat(tasks()).contains("Lan");

        expect(
                200,
                api.post("/equipment/{id}/return", Map.of("returnedOn", today().toString(), "reason", "Left"), old));
        assertThat(tasks()).doesNotContain("Lan");
    }

    @Test
    void nothingIsReplacedAtARetiredSite() {
        String site = api.site("Shut");
        String old = issue(site, "Hoa", 300);
        expect(200, api.post("/sites/{id}/retire", Map.of("reason", "Sold"), site));

        assertThat(expect(409, api.post("/equipment/replacements", replacement(old)))
                        .getString("detail"))
                .contains("Shut", "retired");
    }

    @Test
    void aStaleOrImpossibleCorrectionIsRefused() {
        String id = issue(api.site("Corrected"), "Tuan", 300);
        Visitor.Page form = employer.pages().open("/workers/equipment/" + id + "/edit");

        assertThat(employer.pages()
                        .submit(form, Map.of("replaceBy", today().minusYears(2)))
                        .status())
                .isEqualTo(422);
        assertThat(employer.pages().submit(form, Map.of("worker", "Tuấn")).text("h1"))
                .isEqualTo("Tuấn");
        assertThat(employer.pages().submit(form, Map.of("worker", "Toàn")).status())
                .isEqualTo(409);
    }

    @Test
    void itsAuthorityReadsItAndNobodyElseTouchesIt() {
        String id = issue(api.site("Guarded"), "Kept apart", 300);

        assertThat(world.authority.api().read("/equipment/{id}", id).getString("worker"))
                .isEqualTo("Kept apart");
        expect(403, world.authority.api().post("/equipment/{id}/void", Map.of("reason", "No"), id));
        expect(404, world.otherAuthority.api().get("/equipment/{id}", id));
        expect(404, world.otherEmployer.api().post("/equipment/replacements", replacement(id)));
    }

    private String issue(String site, String worker, int dueInDays) {
        Map<String, ?> body = Map.of(
                "workers",
                List.of(worker),
                "kind",
                "GLOVES",
                "issuedOn",
                today().minusYears(1).toString(),
                "replaceBy",
                today().plusDays(dueInDays).toString());
        return expect(201, api.post("/sites/{id}/equipment", body, site)).getString("items[0].id");
    }

    private static Map<String, ?> replacement(String id) {
        return Map.of(
                "equipmentIds",
                List.of(id),
                "issuedOn",
                today().toString(),
                "replaceBy",
                today().plusYears(1).toString());
    }

    private String tasks() {
        return employer.pages().open("").text("#tasks");
    }
}
