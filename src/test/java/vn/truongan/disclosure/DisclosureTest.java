package vn.truongan.disclosure;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.testing.Api.expect;
import static vn.truongan.testing.Api.today;

import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import vn.truongan.report.Printed;
import vn.truongan.report.Revisions;
import vn.truongan.testing.Api;
import vn.truongan.testing.Party;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.World;
import vn.truongan.text.Formats;

@PortalTest
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class DisclosureTest {
    private static final String PASS = Sheets.of("Desk,E,27.12,7,V/m");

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
    void aSurveyAwaitsTellingAndSoDoesItsRevision() {
        Party fresh = world.newEmployer();
        String site = fresh.api().site("Revised");
        String survey = fresh.api().survey(site, world.lab.api(), today(), PASS);
        assertThat(fresh.pages().open("").text("#tasks")).contains("Thông báo kết quả cho người lao động tại Revised");

        Visitor.Page form = fresh.pages().open("/sites/" + site + "/disclosures");
        assertThat(fresh.pages()
                        .submit(form, Map.of("method", "POSTED", "toldOn", today().minusDays(1)))
                        .status())
                .isEqualTo(422);
        fresh.pages().submit(form, Map.of("method", "POSTED"));
        fresh.pages().submit(form, Map.of("method", "POSTED"));
        assertThat(world.authority.api().read("/sites/{id}/disclosures", site).getList("items.surveyId"))
                .containsExactly(survey);
        assertThat(fresh.pages().open("").text("#tasks")).doesNotContain("Thông báo kết quả");

        Revisions.revise(world.lab.api(), survey, "Typo", Sheets.of("Desk,E,27.12,8,V/m"));
        assertThat(fresh.pages().open("").text("#tasks")).contains("phải thông báo lại");
        expect(422, fresh.api().post("/disclosures", told(survey)));
    }

    @Test
    void oneStepCoversManySitesButNoSurveyThatItsSenderDidNotSee() {
        api.survey(api.site("Batch A"), world.lab.api(), today(), PASS);
        Visitor.Page stale = employer.pages().open("/workers/tell?q=batch");
        api.survey(api.site("Batch B"), world.lab.api(), today(), PASS);
        String apart = api.survey(api.site("Apart"), world.lab.api(), today(), PASS);

        Visitor.Page refused = employer.pages().submit(stale, Map.of("method", "MEETING"));
        assertThat(refused.status()).isEqualTo(409);
        employer.pages().submit(refused, Map.of());
        assertThat(employer.pages().submit(refused, Map.of()).status()).isEqualTo(200);

        JsonPath records = api.read("/disclosures?method=MEETING");
        assertThat(records.getList("items.siteName")).containsExactlyInAnyOrder("Batch A", "Batch B");
        assertThat(api.read("/undisclosed-surveys").getList("items.surveyId")).contains(apart);
        expect(422, world.otherEmployer.api().post("/disclosures", told(apart)));
        assertThat(world.otherAuthority.api().read("/disclosures?q=batch").getList("items"))
                .isEmpty();

        expect(200, api.post("/disclosures/{id}/void", Map.of("reason", "Put off"), records.getString("items[0].id")));
        assertThat(api.read("/undisclosed-surveys?q=batch").getList("items")).hasSize(1);
        assertThat(Printed.of(employer.pages()
                                .open("/workers/notices.pdf?q=apart")
                                .response()
                                .bodyAsBytes())
                        .pages())
                .hasSize(1);

        // One leaves the list and another joins it, so that it is as long and as recent as before.
        Visitor.Page swapped = employer.pages().open("/workers/tell");
        expect(201, api.post("/disclosures", told(records.getString("items[0].surveyId"))));
        expect(200, api.post("/disclosures/{id}/void", Map.of("reason", "Put off"), records.getString("items[1].id")));
        assertThat(employer.pages().submit(swapped, Map.of("method", "WRITTEN")).status())
                .isEqualTo(409);
    }

    @Test
    void theNoticeIsOnePageWithTheWorstFirst() {
        String site = api.site("Crowded");
        api.point(site, "Roof", 180);
        Stream<String> passes = IntStream.range(0, 198)
                .mapToObj(i -> "A rather long name for the desk numbered " + i + ",E,27.12,7,V/m");
        api.survey(
                site,
                world.lab.api(),
                today(),
                Sheets.of(Stream.concat(passes, Stream.of("Roof,S,900,0.5,W/m2", "Press,E,27.12,70,V/m"))
                        .toArray(String[]::new)));

        Printed notice = Printed.of(api.get("/sites/{id}/notice.pdf", site));

        assertThat(notice.pages()).hasSize(1);
        assertThat(notice.text())
                .containsSubsequence(
                        "2 trong 200 vị trí KHÔNG ĐẠT",
                        "Press",
                        "Không được ở lại",
                        "Roof",
                        "Tối đa 120 phút",
                        "numbered 0",
                        "không in ở đây",
                        Formats.date(today().plusMonths(12)));
    }

    @Test
    void theNoticeNeverShowsALapsedPassAsCurrent() {
        String site = api.site("Lapsed");
        api.survey(site, world.lab.api(), today().minusMonths(13), PASS);

        assertThat(Printed.of(api.get("/sites/{id}/notice.pdf", site)).text())
                .contains("ĐÃ HẾT HẠN", "Kết quả cũ", "Đã quá hạn đo")
                .doesNotContain("Đạt", "Cả ca", "bình thường");
    }

    @Test
    void theNoticeMarksAPassThatIsOnlyDeclared() {
        String site = api.site("Restricted");
        String roof = api.point(site, "Roof", 180, api.transmitter(site, 900, 900));
        api.survey(site, world.lab.api(), today(), Sheets.of("Roof,S,900,0.5,W/m2"));
        expect(
                200,
                api.post(
                        "/sites/{site}/points/{id}/restrict",
                        Map.of("minutesPerDay", 100, "reason", "Rota"),
                        site,
                        roof));

        assertThat(Printed.of(api.get("/sites/{id}/notice.pdf", site)).text())
                .containsSubsequence("Roof", "Tự khai báo (*)", "Tối đa 120 phút", "(*) Tự khai báo:");
    }

    @Test
    void aSurveyOfCurrentsAloneLeavesTheAllowedMinutesOnTheNotice() {
        String site = api.site("Currents");
        api.point(site, "Roof", 60);
        api.survey(site, world.lab.api(), today().minusDays(1), Sheets.of("Roof,S,900,0.5,W/m2"));
        api.survey(site, world.lab.api(), today(), Sheets.of("Roof,I_CONTACT,900,1,mA"));

        assertThat(Printed.of(api.get("/sites/{id}/notice.pdf", site)).text())
                .contains("Tối đa 120 phút")
                .doesNotContain("Cả ca");
    }

    private static Map<String, ?> told(String survey) {
        return Map.of("surveyIds", List.of(survey), "toldOn", today().toString(), "method", "POSTED");
    }
}
