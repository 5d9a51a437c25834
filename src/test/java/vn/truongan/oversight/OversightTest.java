package vn.truongan.oversight;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.testing.Api.expect;
import static vn.truongan.testing.Api.today;

import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vn.truongan.province.Province;
import vn.truongan.testing.Api;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.World;

/** In two provinces that no other test uses. */
@PortalTest
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class OversightTest {
    private static final String FORMULA = "=1+1 Đài";

    @Inject
    World world;

    Visitor officer;

    @BeforeAll
    void fillTheProvinces() {
        Api employer = world.employer.api();
        measured(site("Passing", "92"), 10, 20);
        measured(site("Lapsed", "92"), 400, 20);
        site(FORMULA, "96");
        measured(site("Protected", "96"), 10, 70);
        measured(site("Unprotected", "92"), 200, 70);
        expect(200, employer.post("/sites/{id}/retire", Map.of("reason", "Closed"), site("Closed", "96")));
        String protectedSite = employer.read("/sites?province=96&q=protected").getString("items[0].id");
        expect(
                201,
                employer.post(
                        "/actions/{id}/entries",
                        Map.of("kind", "PROTECTIVE_STEP", "description", "Fence", "doneOn", today().toString()),
                        employer.read("/sites/{id}/actions", protectedSite).getString("items[0].id")));
        measured(site("Elsewhere", "33"), 10, 70);
        officer = world.newAuthority(List.of("92", "96")).pages();
    }

    @Test
    void thoseThatNeedAttentionComeFirstWithTheirReasons() {
        Visitor.Page first = officer.open("");

        assertThat(first.html().select("#attention .entry-title").eachText())
                .containsExactly("Unprotected", "Protected", "Lapsed", FORMULA);
        assertThat(first.html().select("#attention .advice").eachText())
                .satisfiesExactly(
                        reasons -> assertThat(reasons).contains("chưa có biện pháp bảo vệ", "3 người"),
                        reasons -> assertThat(reasons).isEqualTo("3 người làm việc ở nơi vượt giới hạn"),
                        reasons -> assertThat(reasons).contains("Quá hạn đo lại"),
                        reasons -> assertThat(reasons).contains("Chưa từng được đo"));
        assertThat(first.html().select(".count strong").eachText()).containsExactly("6", "1", "0", "1", "1", "1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "?province=96&kind=OTHER"})
    void everyFigureAgreesWithTheListBehindIt(String scope) {
        List<Element> figures = officer.open(scope).html().select(".breakdown a, .count:not(:first-child)");

        assertThat(figures)
                .hasSizeGreaterThan(15)
                .allSatisfy(figure -> assertThat(
                                officer.visit(figure.attr("href")).html().select("main .entry-title"))
                        .as(figure.attr("href"))
                        .hasSize(Integer.parseInt(figure.text().split(" ", 2)[0])));
    }

    @Test
    void theWorkbookHoldsTheFilteredListWithTextAsText() throws IOException {
        byte[] file = officer.open("/sites.xlsx?q=dai").response().bodyAsBytes();

        try (Workbook workbook = new XSSFWorkbook(new ByteArrayInputStream(file))) {
            Sheet sheet = workbook.getSheetAt(0);
            assertThat(sheet.getLastRowNum()).isEqualTo(4);
            assertThat(sheet.getRow(4).getCell(0).getStringCellValue()).isEqualTo(FORMULA);
        }
        assertThat(officer.open("/sites.csv").response().body())
                .contains("Unprotected")
                .doesNotContain("Elsewhere");
        assertThat(world.employer.pages().open("/sites.xlsx").status()).isEqualTo(403);
    }

    @Test
    void aNationalAuthoritySeesAllProvincesSideBySide() {
        Visitor.Page first = world.newAuthority(
                        Province.all().stream().map(Province::code).toList())
                .pages()
                .open("");

        assertThat(first.html().select("#provinces tbody tr")).hasSize(34);
        assertThat(first.html()
                        .select("#provinces tr:contains(Cần Thơ) td.figure")
                        .eachText())
                .containsExactly("1", "0", "0", "1", "1", "0", "3", "1");
    }

    private String site(String name, String province) {
        Api employer = world.employer.api();
        String site = expect(201, employer.post("/sites", Map.of("name", name, "province", province, "address", "A")))
                .getString("id");
        employer.point(
                site,
                Map.of(
                        "name",
                        "Desk",
                        "minutesPerDay",
                        60,
                        "workers",
                        3,
                        "transmitterIds",
                        List.of(employer.transmitter(site, 27.12, 27.12))));
        return site;
    }

    private void measured(String site, int daysAgo, int voltsPerMetre) {
        world.employer
                .api()
                .survey(
                        site,
                        world.lab.api(),
                        today().minusDays(daysAgo),
                        Sheets.of("Desk,E,27.12," + voltsPerMetre + ",V/m"));
    }
}
