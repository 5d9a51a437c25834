package vn.truongan.action;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.testing.Api.today;

import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vn.truongan.testing.Api;
import vn.truongan.testing.Party;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.World;

@PortalTest
class ActionWorkTest {
    private static final byte[] PDF = "%PDF-1.4 shield".getBytes(StandardCharsets.US_ASCII);

    @Inject
    World world;

    @Test
    void theFirstPageLeadsFromProtectionToMeasuringAgain() {
        Party party = world.newEmployer();
        Api employer = party.api();
        Visitor pages = party.pages();
        employer.site("Not set up");
        String site = employer.site("Workshop");
        employer.point(site, "Desk", 60, employer.transmitter(site, 27.12, 27.12));
        employer.survey(site, world.lab.api(), today().minusDays(5), Sheets.of("Desk,E,27.12,70,V/m"));
        String action = "/actions/" + employer.read("/sites/{id}/actions", site).getString("items[0].id");
        assertThat(pages.open("").text("#tasks li:first-child"))
                .contains("Bảo vệ người lao động tại “Desk”", "Làm ngay");
        assertThat(employer.read(action).getString("dueOn")).isEqualTo(today().toString());

        pages.upload(pages.open(action + "/protect"), Map.of("description", "Fenced <b>off</b>"), "ảnh.pdf", PDF);
        assertThat(employer.read(action).getString("dueOn"))
                .isEqualTo(today().plusDays(30).toString());

        Visitor.Page stale = pages.open(action + "/plan");
        Map<String, ?> plan = Map.of(
                "cause",
                "A loose cover",
                "lastingFix",
                "A new cover",
                "assignee",
                "Tổ cơ điện",
                "fixBy",
                today().plusDays(3));
        pages.submit(stale, plan);
        assertThat(pages.submit(stale, Map.of("cause", "x", "lastingFix", "y", "assignee", "z"))
                        .status())
                .isEqualTo(409);
        assertThat(employer.read(action).getString("dueOn"))
                .isEqualTo(today().plusDays(3).toString());
        assertThat(pages.open("").text("#tasks"))
                .contains("Khắc phục lâu dài tại “Desk”", "Khám sức khỏe")
                .doesNotContain("Làm ngay");

        pages.submit(pages.open(action + "/fix"), Map.of("description", "Fitted"));
        pages.submit(pages.open(action + "/health-check"), Map.of("description", "All well", "workers", 2));
        assertThat(pages.open("").text("#tasks"))
                .contains("Yêu cầu đo lại Workshop", "Khai báo nguồn phát và vị trí đo cho Not set up")
                .doesNotContain("Khám sức khỏe");

        Visitor.Page seen = world.authority.pages().open(action);
        assertThat(seen.text("main")).contains("Fenced <b>off</b>", "A loose cover", "Tổ cơ điện", "2 người");
        Visitor.Page file =
                world.authority.pages().visit(seen.html().select("#evidence a").attr("href"));
        assertThat(file.response().bodyAsBytes()).isEqualTo(PDF);
        assertThat(file.response().header("Content-Disposition")).startsWith("attachment");

        employer.survey(site, world.lab.api(), today(), Sheets.of("Desk,E,27.12,70,V/m"));
        assertThat(employer.read(action).getMap(""))
                .containsEntry("state", "OPEN")
                .containsEntry("workersProtected", false)
                .containsEntry("dueOn", today().toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            E,27.12,70,V/m          | điện cực, cáp dẫn
            H,27.12,0.5,A/m         | cuộn cảm
            S,2450,2000,uW/cm2      | ống dẫn sóng
            S,2450,50,uW/cm2        | luân phiên
            I_CONTACT,27.12,150,mA  | găng tay
            """)
    void suggestionsFitTheCheckThatFailed(String reading, String suggested) {
        Api employer = world.employer.api();
        String site = employer.site("Workshop");
        employer.point(site, "Desk", 180);
        employer.survey(site, world.lab.api(), today(), Sheets.of("Desk," + reading));

        Visitor.Page page = world.employer
                .pages()
                .open("/actions/" + employer.read("/sites/{id}/actions", site).getString("items[0].id") + "/protect");

        assertThat(page.html().select(".advice li").eachText())
                .singleElement()
                .asString()
                .contains(suggested);
    }

    @Test
    void aJobIsRestrictedAtAllItsPointsTogether() {
        Api employer = world.employer.api();
        String site = employer.site("Mast");
        String roof = employer.point(site, Map.of("name", "Roof", "minutesPerDay", 100, "job", "Riggers"));
        employer.point(site, Map.of("name", "Ladder", "minutesPerDay", 100, "job", "riggers"));
        employer.survey(site, world.lab.api(), today(), Sheets.of("Roof,S,900,50,uW/cm2", "Ladder,S,900,50,uW/cm2"));
        Visitor pages = world.employer.pages();
        Visitor.Page form = pages.open("/sites/" + site + "/points/" + roof + "/restrict");

        assertThat(pages.submit(form, Map.of("minutesPerDay", 60, "reason", "Rota"))
                        .text(".fault-summary"))
                .contains("160", "120");
        Map<String, ?> enough = Map.of("minutesPerDay", 60, "minutesElsewhere-1", 60, "reason", "Rota");
        pages.submit(form, enough);

        assertThat(pages.submit(form, enough).text("#exposure")).contains("Đạt", "Tự khai báo");
        assertThat(employer.actionStates(site)).containsExactly("CLOSED", "CLOSED");
        assertThat(employer.read("/sites/{id}/declarations", site).getList("items"))
                .hasSize(1);
    }

    @Test
    void aDocumentIsKeptOnceAndOnlyIfItIsOfAKnownKind() {
        Visitor pages = world.employer.pages();
        Visitor.Page form = pages.open("/sites/" + world.employer.api().site("Workshop") + "/documents");

        Visitor.Page refused = pages.upload(
                form, Map.of(), Map.of("good.pdf", PDF, "page.pdf", "<script>".getBytes(StandardCharsets.US_ASCII)));
        assertThat(refused.text(".fault-summary")).contains("page.pdf");
        assertThat(refused.html().select("a.entry-title")).isEmpty();
        assertThat(pages.upload(form, Map.of(), "run.html", PDF).status()).isEqualTo(422);

        pages.upload(form, Map.of(), "good.pdf", PDF);
        Visitor.Page kept = pages.upload(form, Map.of(), "good.pdf", PDF);
        assertThat(kept.html().select("a.entry-title")).hasSize(1);

        String address = kept.html().select("a.entry-title").attr("href");
        pages.submit(pages.visit(address + "/remove"), Map.of());
        assertThat(pages.visit(address).status()).isEqualTo(404);
    }
}
