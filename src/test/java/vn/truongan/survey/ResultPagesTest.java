package vn.truongan.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.testing.Api.today;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vn.truongan.testing.Api;
import vn.truongan.testing.Party;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.Visitor.Page;
import vn.truongan.testing.World;

@PortalTest
class ResultPagesTest {

    private static final String TWO_POINTS = """
            point,quantity,frequency_mhz,value,unit,minutes_per_day,time
            Desk,S,900,48.6,µW/cm2,180,
            Yard,E,100,10,V/m,60,%1$sT00:00:00+07:00
            Yard,E,100,30.5,V/m,60,%1$sT00:06:00+07:00
            Yard,E,100,10,V/m,60,%1$sT00:12:00+07:00
            """.formatted(today());

    @Inject
    World world;

    @Test
    void aPointsPageSaysWhyAndWhatToDo() {
        String survey = issued(TWO_POINTS);
        Page desk = world.employer.pages().open(survey + "/points/1");

        assertThat(desk.text("#verdict")).contains("Không đạt", "48,6 µW/cm² cho phép 120 phút mỗi ngày");
        assertThat(desk.text("#advice")).contains("không quá 120 phút");
        assertThat(desk.html().selectFirst("#arithmetic .status").text()).isEqualTo("Không đạt");
        assertThat(desk.html().select(".plot .stroke-DAILY_STEP")).hasSize(1);
        assertThat(desk.html().select(".logs, [rel=prev]")).isEmpty();

        Page yard =
                world.employer.pages().visit(desk.html().select("[rel=next]").attr("href"));
        assertThat(yard.text("h1")).isEqualTo("Yard");
        assertThat(yard.text(".logs")).contains("00:06:00 – 00:12:00, trung bình 25%");
        assertThat(yard.html().select(".plot .stroke-WINDOW")).hasSize(1);
        for (String absent : List.of("0", "3", "x")) {
            assertThat(world.employer.pages().open(survey + "/points/" + absent).status())
                    .isEqualTo(404);
        }
    }

    @Test
    void comparesASurveyUnderEveryRuleSet() {
        Page page = world.authority.pages().open(issued(TWO_POINTS) + "/comparison");

        assertThat(page.text("main")).contains("Chỉ QCVN 21:2016/BYT quyết định kết luận");
        assertThat(verdictsOf(page, "Desk"))
                .containsExactly("Không đạt", "Đạt", "Đạt", "Đạt", "Không đạt", "Đạt", "Đạt", "Đạt");
        assertThat(verdictsOf(page, "Yard"))
                .containsExactly("Đạt", "Đạt", "Đạt", "Không đạt", "Không đạt", "Đạt", "Đạt", "Đạt");
        assertThat(page.html().select("#limit-charts .plot")).hasSize(2);
    }

    @Test
    void theDecidingColumnIsTheFrozenVerdict() {
        Api employer = world.employer.api();
        String site = employer.site("Trạm hai vị trí");
        for (String point : List.of("A", "B")) {
            employer.point(
                    site, Map.of("name", point, "minutesPerDay", 70, "job", "Tổ anten", "transmitterIds", List.of()));
        }
        employer.survey(site, world.lab.api(), today().minusDays(1), Sheets.of("A,S,900,50,µW/cm2"));
        // By its own readings B passes. It fails through the minutes that its job spends at A.
        String survey = employer.survey(site, world.lab.api(), today(), Sheets.of("B,S,900,50,µW/cm2"));

        assertThat(verdictsOf(world.employer.pages().open("/surveys/" + survey + "/comparison"), "B"))
                .startsWith("Không đạt");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/points/1", "/comparison"})
    void showsASurveyOnlyToThoseWhoMaySeeItAndSaysWhenItDoesNotCount(String page) {
        Api lab = world.lab.api();
        Api employer = world.employer.api();
        String id = lab.draft(employer.order(employer.site("Trạm thử"), lab), today(), TWO_POINTS);
        String path = "/surveys/" + id + page;

        assertThat(world.lab.pages().open(path).text(".notice")).contains("chưa được phát hành");
        assertThat(world.employer.pages().open(path).status()).isEqualTo(404);

        Api.expect(200, lab.issue(id));
        for (Party stranger : List.of(world.otherEmployer, world.otherLab, world.otherAuthority, world.operator)) {
            assertThat(stranger.pages().open(path).status()).as("%s", stranger).isEqualTo(404);
        }

        lab.withdraw(id);
        assertThat(world.employer.pages().open(path).text(".notice")).contains("không còn hiệu lực");
    }

    private String issued(String file) {
        Api employer = world.employer.api();
        return "/surveys/" + employer.survey(employer.site("Trạm phát"), world.lab.api(), today(), file);
    }

    private static List<String> verdictsOf(Page page, String point) {
        return page.html()
                .select("#comparison tr:has(th > a:containsWholeOwnText(" + point + ")) td .status")
                .eachText();
    }
}
