package vn.truongan.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.testing.Api.expect;
import static vn.truongan.testing.Api.today;

import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vn.truongan.outside.Entries;
import vn.truongan.testing.Api;
import vn.truongan.testing.Party;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.Visitor.Page;
import vn.truongan.testing.World;

/** A signal is about one organisation, so each test has an employer of its own and searches for its name. */
@PortalTest
class SignalsTest {
    private static final String OVER = "Desk,E,5,200,V/m";
    private static final String UNDER = "Desk,E,5,20,V/m";

    @Inject
    World world;

    @Inject
    SignalTasks tasks;

    Party party;
    String name;
    Api employer;
    String site;

    @BeforeEach
    void registerASite() {
        party = world.newEmployer();
        name = party.caller().organisationName().replaceFirst(".* ", "");
        employer = party.api();
        site = employer.site("Workshop");
    }

    @Test
    void identicalReadingsCountOnlyWithinTheProvinceAndWhileTheyStand() {
        String[] rows = IntStream.range(0, 6)
                .mapToObj(i -> "P%d,E,5,1%d.37,V/m".formatted(i, i))
                .toArray(String[]::new);
        String inSaigon = expect(
                        201, employer.post("/sites", Map.of("name", "South", "province", "79", "address", "Q1")))
                .getString("id");
        String original = employer.survey(site, world.lab.api(), today(), Sheets.of(rows));
        Entries.enter(employer, inSaigon, today(), rows);
        Entries.enter(employer, site, today(), rows);
        String copy = Entries.draft(employer, employer.site("Store"), today(), rows);
        assertThat(summaries("IDENTICAL_READINGS")).isEmpty();

        expect(200, Entries.confirm(employer, copy, Entries.REPORT));
        assertThat(summaries("IDENTICAL_READINGS"))
                .containsExactly("3 surveys at 2 sites have the same set of values.");
        String signal = signals("IDENTICAL_READINGS").getString("items[0].id");
        assertThat(world.authority.api().read("/signals/{id}/surveys", signal).getList("items.id"))
                .hasSize(3)
                .contains(original, copy);
        expect(404, world.otherAuthority.api().get("/signals/{id}/surveys", signal));
        expect(403, employer.get("/signals"));

        Visitor officer = world.authority.pages();
        Page page = officer.visit(
                officer.open("/signals?q=" + name).html().select("#signals a").attr("href"));
        assertThat(page.html().select("#surveys .entry-title").eachText())
                .containsExactly("Store", "Workshop", "Workshop");
        assertThat(page.text("#rule")).contains("ít nhất 6 giá trị", "chính sách của Trường An");
        assertThat(officer.open("/signals.csv?province=33&enteredBy=LAB&q=" + name)
                        .html()
                        .text())
                .contains("Số đo trùng nhau");
        assertThat(officer.open("/signals/" + signal + ".csv?q=store").html().text())
                .contains("Store")
                .doesNotContain("Workshop");
        assertThat(world.as(world.authority.caller(), tasks::tasks))
                .isNotEmpty()
                .allMatch(task -> task.path().startsWith("/signals"));

        employer.withdraw(copy);
        assertThat(summaries("IDENTICAL_READINGS")).isEmpty();
    }

    @Test
    void aLabsWithdrawalsAndRevisionsCountFromTheThird() {
        Api lab = world.newLab().api();
        String order = employer.order(site, lab);
        lab.withdraw(issue(lab, order));
        String second = issue(lab, order);
        expect(200, lab.post("/surveys/{id}/revision", Map.of("reason", "A slip"), second));
        String revision = issue(lab, order);
        assertThat(summaries("MANY_WITHDRAWALS")).isEmpty();

        lab.withdraw(revision);
        assertThat(summaries("MANY_WITHDRAWALS"))
                .containsExactly("3 of 3 results were withdrawn, revised or rejected.");
    }

    @Test
    void withdrawalsAreHeldAgainstAllThatWasIssued() {
        IntStream.range(0, 3).forEach(i -> employer.withdraw(enter(0, UNDER)));
        IntStream.range(0, 12).forEach(i -> enter(0, UNDER));
        assertThat(summaries("MANY_WITHDRAWALS")).hasSize(1);

        enter(0, UNDER);
        assertThat(summaries("MANY_WITHDRAWALS")).isEmpty();
    }

    @Test
    void pointsJustUnderTheLimitCountUnlessOthersLieJustOver() {
        enter(3, "A,E,5,120,V/m", "B,E,5,121,V/m", "C,E,5,122,V/m");
        enter(2, "D,S,900,9.7,µW/cm2", "E,S,900,9.9,µW/cm2");
        assertThat(summaries("JUST_UNDER_LIMIT")).isEmpty();

        enter(1, "F,E,5,119,V/m", "G,E,5,124,V/m");
        assertThat(summaries("JUST_UNDER_LIMIT"))
                .containsExactly("6 points in 3 surveys lie just under their limit, against 1 just over.");

        enter(0, "H,E,5,125,V/m");
        assertThat(summaries("JUST_UNDER_LIMIT")).isEmpty();
    }

    @Test
    void anEntryThatEndsAnExceedanceIsPointedOutEvenIfTheLabIssuesLater() {
        String pass = enter(5, UNDER);
        assertThat(summaries("ENTRY_ENDED_EXCEEDANCE")).isEmpty();

        employer.survey(site, world.lab.api(), today().minusDays(6), Sheets.of(OVER));
        assertThat(summaries("ENTRY_ENDED_EXCEEDANCE")).containsExactly("1 entry ended an exceedance at 1 site.");

        expect(200, Entries.reject(world.authority.api(), pass));
        assertThat(summaries("ENTRY_ENDED_EXCEEDANCE")).isEmpty();
    }

    @Test
    void anOverstayCannotVanishUnseenByABackdatedEntryOrAWithdrawal() {
        String point = employer.point(site, "Roof", 60);
        String first = enter(9, "Roof,S,900,50,µW/cm2");
        Visitor pages = party.pages();
        pages.submit(pages.open("/sites/" + site + "/points/" + point + "/edit"), Map.of("minutesPerDay", 300));
        assertThat(employer.actionStates(site)).containsExactly("OPEN");

        enter(5, "Roof,S,900,5,µW/cm2");
        assertThat(employer.actionStates(site)).containsExactly("CANCELLED");
        assertThat(summaries("ENTRY_ENDED_EXCEEDANCE")).hasSize(1);

        employer.withdraw(first);
        assertThat(summaries("EXCEEDANCE_WITHDRAWN")).hasSize(1);
    }

    @Test
    void anEntryThatLetsARestrictionEndAnExceedanceIsPointedOut() {
        String point = employer.point(site, "Roof", 180);
        enter(9, "Roof,S,900,2000,µW/cm2");
        String lower = enter(5, "Roof,S,900,50,µW/cm2");
        expect(
                200,
                employer.post(
                        "/sites/{site}/points/{id}/restrict",
                        Map.of("minutesPerDay", 60, "reason", "Rota"),
                        site,
                        point));

        String signal = signals("ENTRY_ENDED_EXCEEDANCE").getString("items[0].id");
        assertThat(world.authority.api().read("/signals/{id}/surveys", signal).getList("items.id"))
                .containsExactly(lower);
    }

    @Test
    void anExceedanceThatTheEmployerWithdrawsIsPointedOutButNotOneThatWasRejected() {
        expect(200, Entries.reject(world.authority.api(), enter(2, OVER)));
        assertThat(summaries("")).isEmpty();

        employer.withdraw(enter(1, OVER));
        assertThat(signals("").getList("items.kind")).containsExactly("EXCEEDANCE_WITHDRAWN");
    }

    private String enter(int daysAgo, String... rows) {
        return Entries.enter(employer, site, today().minusDays(daysAgo), rows);
    }

    private static String issue(Api lab, String order) {
        return expect(200, lab.issue(lab.draft(order, today(), Sheets.of(UNDER))))
                .getString("id");
    }

    private JsonPath signals(String kind) {
        return expect(
                200,
                world.authority
                        .api()
                        .request()
                        .queryParams("q", name, "kind", kind)
                        .get("/signals"));
    }

    private List<String> summaries(String kind) {
        return signals(kind).getList("items.summary");
    }
}
