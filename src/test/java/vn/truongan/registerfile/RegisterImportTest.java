package vn.truongan.registerfile;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.testing.Api.expect;
import static vn.truongan.testing.Api.today;

import io.restassured.http.ContentType;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vn.truongan.testing.Api;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.World;

@PortalTest
class RegisterImportTest {

    private static final String HEADER =
            "Site code,Site,Province,Address,Transmitter,Frequency (MHz),Power (W),Point,Minutes per day\n";

    @Inject
    World world;

    Api employer;
    final String code = UUID.randomUUID().toString();

    @BeforeEach
    void actAsTheEmployer() {
        employer = world.employer.api();
    }

    @Test
    void aFileIsAppliedOnceAndThenChangesNothing() {
        String id = expect(201, send(employer, mast(60))).getString("id");
        assertThat(sitesOf(employer)).isEmpty();

        expect(200, apply(id));
        assertThat(expect(200, apply(id)).getList("summary.counts.added")).containsExactly(1, 1, 1);

        assertThat(sitesOf(employer)).hasSize(1);
        assertThat(employer.verdictOf(sitesOf(employer).get(0))).isEqualTo("NOT_MEASURED");
        assertThat(expect(201, send(employer, mast(60))).getList("summary.counts.unchanged"))
                .containsExactly(1, 1, 1);
        assertThat(expect(201, send(world.otherEmployer.api(), mast(60))).getList("summary.counts.added"))
                .containsExactly(1, 1, 1);
        expect(404, world.otherEmployer.api().get("/register/imports/{id}/changes", id));
    }

    @Test
    void raisedMinutesAreFlaggedAndReplayedAndARetirementIsDeclared() {
        String site = imported(mast(60));
        employer.survey(site, world.lab.api(), today(), Sheets.of("Roof,S,1800,48.6,µW/cm2"));
        assertThat(employer.verdictOf(site)).isEqualTo("COMPLIANT");

        String id = expect(201, send(employer, mast(180))).getString("id");
        JsonPath flagged = employer.read("/register/imports/{id}/changes?caution=MORE_MINUTES", id);
        assertThat(flagged.getMap("items[0].differences[0]"))
                .isEqualTo(Map.of("column", "MINUTES", "before", "60", "after", "180"));
        expect(200, apply(id));
        assertThat(employer.verdictOf(site)).isEqualTo("EXCEEDED");
        assertThat(employer.actionStates(site)).containsExactly("OPEN");

        imported("Site code,Point,Reason to retire\n" + code + ",Roof,Dismantled");
        assertThat(employer.actionStates(site)).containsExactly("CLOSED");
        assertThat(world.employer.pages().open("/sites/" + site).text("#declarations"))
                .contains("Dismantled");

        String naming = expect(201, send(employer, mast(180))).getString("id");
        assertThat(employer.read("/register/imports/{id}/changes", naming).getList("items.cautions"))
                .containsExactly(List.of("STAYS_RETIRED"));
    }

    @Test
    void aSiteWithAnOpenOrderIsNotRetired() {
        employer.order(imported(mast(60)), world.lab.api());

        assertThat(expect(422, send(employer, "Site code,Reason to retire\n" + code + ",Sold"))
                        .getList("errors.row"))
                .containsExactly(2);
    }

    @Test
    void aStalePreviewSavesNothingUntilItIsSeenAgain() {
        String site = imported(mast(60));
        Visitor pages = world.employer.pages();
        Visitor.Page preview = upload(mast(90) + code + "-2,Other,33,B,,,,,");
        imported(mast(30));

        Visitor.Page refused = pages.submit(preview, Map.of());
        assertThat(refused.status()).isEqualTo(409);
        assertThat(sitesOf(employer)).containsExactly(site);

        Visitor.Page again = pages.submit(refused, Map.of("again", "yes"));
        assertThat(again.text("#changes")).contains("30 → 90");
        assertThat(pages.submit(preview, Map.of()).status()).isEqualTo(409);
        assertThat(pages.submit(again, Map.of()).text("h1")).isEqualTo("Đã nhập bảng tính");
        assertThat(sitesOf(employer)).hasSize(2);
        assertThat(pages.visit(again.url() + ".csv?outcome=CHANGED").response().body())
                .contains("30 → 90")
                .doesNotContain("Other");
    }

    @Test
    void thePageAsksWhatTheFileLeavesOpen() {
        Visitor.Page questions = upload(mast(60).replace("Power (W)", "Power"));
        assertThat(questions.text("legend")).contains("Công suất", "40");

        assertThat(world.employer
                        .pages()
                        .submit(questions, Map.of("powerUnit", "kW"))
                        .text("#changes"))
                .contains("40.000");
        assertThat(upload(mast(2000)).text(".fault-summary")).contains("Dòng 2, cột “Minutes per day”");
    }

    @Test
    void anExportHoldsTheCallersOwnSitesAndImportsWithNoChange() {
        Api own = world.newEmployer().api();
        String site = own.site("=1+1");
        own.point(site, "Desk", 60, own.transmitter(site, 3, 30), own.transmitter(site, 3, 3));
        own.site("=1+1");
        imported(mast(60));

        JsonPath preview = expect(
                201,
                own.request()
                        .contentType(ContentType.BINARY)
                        .body(own.get("/register/export.xlsx").asByteArray())
                        .post("/register/imports"));

        assertThat(preview.getList("summary.counts.unchanged")).containsExactly(2, 2, 1);
        assertThat(own.read("/register/imports/{id}/changes", preview.getString("id"))
                        .getList("items"))
                .isEmpty();
    }

    static Response send(Api api, String csv) {
        return api.request()
                .contentType(ContentType.BINARY)
                .body(csv.getBytes(StandardCharsets.UTF_8))
                .post("/register/imports");
    }

    private String mast(int minutes) {
        return HEADER + code + ",Mast,Thái Bình,Trà Lý,RRU,1800,40,Roof," + minutes + "\n";
    }

    private Response apply(String id) {
        return employer.request().post("/register/imports/{id}/apply", id);
    }

    private String imported(String csv) {
        expect(200, apply(expect(201, send(employer, csv)).getString("id")));
        return sitesOf(employer).get(0);
    }

    private List<String> sitesOf(Api api) {
        return api.read("/sites?q={code}", code).getList("items.id");
    }

    private Visitor.Page upload(String csv) {
        Visitor pages = world.employer.pages();
        return pages.upload(pages.open("/sites/import"), Map.of(), "sites.csv", csv.getBytes(StandardCharsets.UTF_8));
    }
}
