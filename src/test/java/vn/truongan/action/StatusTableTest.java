package vn.truongan.action;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.testing.Api.expect;
import static vn.truongan.testing.Api.today;

import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vn.truongan.testing.Api;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.World;
import vn.truongan.text.Formats;

/** One test for each row of the table in docs/status.md, through the API. Outside results have their own test. */
@PortalTest
class StatusTableTest {
    private static final String TOO_LONG = Sheets.of("Roof,S,900,50,uW/cm2");
    private static final String TOO_STRONG = Sheets.of("Roof,S,900,2000,uW/cm2");
    private static final String WEAK = Sheets.of("Roof,S,900,5,uW/cm2");
    private static final String OVER_RANGE = Sheets.of("Roof,S,900,>5,uW/cm2");
    private static final Map<String, String> WHY = Map.of("reason", "Because");

    @Inject
    World world;

    Api employer;
    String site;
    String transmitter;
    String point;

    @BeforeEach
    void register() {
        employer = world.employer.api();
        site = employer.site("Mast " + UUID.randomUUID());
        transmitter = employer.transmitter(site, 900, 900);
        point = employer.point(site, "Roof", 180, transmitter);
    }

    @Test
    void exceededResultsOpenOneActionAndEachRestartsTheYear() {
        measure(20, TOO_STRONG);
        measure(10, TOO_STRONG);

        assertSite("EXCEEDED", false, 10, "OPEN");
    }

    @Test
    void onlyAPassThatCoversWhatFailedClosesIt() {
        measure(30, Sheets.of("Roof,S,900,5,uW/cm2", "Roof,I_CONTACT,900,150,mA"));
        measure(20, WEAK);
        measure(15, OVER_RANGE);
        assertSite("EXCEEDED", false, 30, "OPEN");

        measure(10, Sheets.of("Roof,S,900,5,uW/cm2", "Roof,I_CONTACT,900,50,mA"));
        assertSite("COMPLIANT", false, 10, "CLOSED");
    }

    @Test
    void anInconclusiveResultMakesATaskToMeasureAgain() {
        measure(20, WEAK);
        measure(10, OVER_RANGE);

        assertSite("INCONCLUSIVE", false, 20);
        assertThat(needing("MEASURING_AGAIN")).containsExactly(site);
        employer.order(site, world.lab.api());
        assertThat(needing("MEASURING_AGAIN")).isEmpty();
    }

    @Test
    void aRestrictionThatIsEnoughClosesItAsDeclaredAndRewritesNoVerdict() {
        String survey = measure(10, TOO_LONG);

        assertThat(expect(422, restrict(121)).getString("errors[0].message")).contains("121", "120");
        assertSite("EXCEEDED", false, 10, "OPEN");
        expect(200, restrict(120));

        assertSite("COMPLIANT", true, 10, "CLOSED");
        assertThat(employer.read("/sites/{id}/actions", site).getString("items[0].declared"))
                .isEqualTo("RESTRICTION");
        assertThat(employer.read("/surveys/{id}", survey).getString("verdict")).isEqualTo("EXCEEDED");
    }

    @Test
    void aRestrictionIsRefusedWhereTheFieldItselfFailsOrTheReadingsFallShort() {
        measure(20, TOO_LONG);
        measure(15, OVER_RANGE);
        expect(409, restrict(10));
        measure(10, TOO_STRONG);
        expect(409, restrict(10));

        assertSite("EXCEEDED", false, 10, "OPEN");
        assertThat(employer.read("/sites/{id}/declarations", site).getList("items"))
                .isEmpty();
        assertThat(minutesInRegister()).isEqualTo(180);
    }

    @Test
    void minutesRaisedPastTheAllowanceOpenAnActionAndKeepTheDueDate() {
        measure(10, TOO_LONG);
        expect(200, restrict(100));
        Visitor pages = world.employer.pages();

        pages.submit(pages.open("/sites/" + site + "/points/" + point + "/edit"), Map.of("minutesPerDay", 121));

        assertSite("EXCEEDED", false, 10, "OPEN", "CLOSED");
    }

    @ParameterizedTest
    @ValueSource(strings = {"SITE", "TRANSMITTER", "POINT"})
    void retiringClosesItAsDeclaredAndRestoringOpensAnother(String part) {
        measure(10, TOO_STRONG);
        String path = Map.of("SITE", "", "TRANSMITTER", "/transmitters/" + transmitter, "POINT", "/points/" + point)
                .get(part);

        String declaration = expect(200, employer.post("/sites/" + site + path + "/retire", WHY))
                .getString("id");

        assertThat(employer.verdictOf(site)).isEqualTo(part.equals("POINT") ? "NOT_MEASURED" : "INACTIVE");
        assertThat(employer.read("/sites/{id}/actions", site).getMap("items[0]"))
                .containsEntry("state", "CLOSED")
                .containsEntry("declared", "RETIREMENT");
        if (!part.equals("POINT")) {
            assertThat(employer.read("/sites/{id}", site).getString("nextDueOn"))
                    .isNull();
        }

        expect(200, employer.request().post("/declarations/{id}/restore", declaration));
        assertThat(employer.verdictOf(site)).isEqualTo("EXCEEDED");
        assertThat(employer.actionStates(site)).containsExactly("OPEN", "CLOSED");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aRejectedDeclarationIsReplayedAwayAndItsActionReopens(boolean restriction) {
        measure(10, TOO_LONG);
        String action = employer.read("/sites/{id}/actions", site).getString("items[0].id");
        String declaration = expect(200, restriction ? restrict(60) : employer.post("/sites/{id}/retire", WHY, site))
                .getString("id");

        expect(403, employer.post("/declarations/{id}/reject", WHY, declaration));
        expect(404, world.otherAuthority.api().post("/declarations/{id}/reject", WHY, declaration));
        expect(200, world.authority.api().post("/declarations/{id}/reject", WHY, declaration));

        assertSite("EXCEEDED", false, 10, "OPEN");
        assertThat(employer.read("/actions/{id}", action).getString("state")).isEqualTo("OPEN");
        assertThat(minutesInRegister()).isEqualTo(180);
        measure(0, TOO_LONG);
        assertSite("EXCEEDED", false, 0, "OPEN");
    }

    @Test
    void aPassThatLeanedOnARestrictionFallsWithIt() {
        measure(10, TOO_LONG);
        String restriction = expect(200, restrict(100)).getString("id");
        measure(0, TOO_LONG);

        reject(restriction);

        assertSite("EXCEEDED", false, 0, "OPEN");
    }

    @Test
    void rejectingTwoRestrictionsGivesBackTheMinutesFromBeforeBoth() {
        measure(10, TOO_LONG);
        String first = expect(200, restrict(100)).getString("id");
        measure(0, Sheets.of("Roof,S,900,500,uW/cm2"));
        String second = expect(200, restrict(10)).getString("id");

        reject(first);
        assertThat(minutesInRegister()).isEqualTo(10);
        reject(second);
        assertThat(minutesInRegister()).isEqualTo(180);
    }

    @Test
    void aReopenedActionNeedsANewProtectiveStep() {
        measure(10, TOO_LONG);
        String action = "/actions/" + employer.read("/sites/{id}/actions", site).getString("items[0].id");
        Map<String, String> step =
                Map.of("kind", "PROTECTIVE_STEP", "description", "Fenced off", "doneOn", today().toString());
        expect(201, employer.post(action + "/entries", step));

        reject(expect(200, restrict(100)).getString("id"));
        assertThat(employer.read(action).getMap(""))
                .containsEntry("workersProtected", false)
                .containsEntry("dueOn", today().toString());

        assertThat(expect(201, employer.post(action + "/entries", step)).getBoolean("workersProtected"))
                .isTrue();
    }

    @Test
    void aWithdrawalCancelsOrReopensToMatch() {
        String exceeded = measure(20, TOO_STRONG);
        world.lab.api().withdraw(measure(10, WEAK));
        assertSite("EXCEEDED", false, 20, "OPEN");

        world.lab.api().withdraw(exceeded);
        assertThat(employer.verdictOf(site)).isEqualTo("NOT_MEASURED");
        assertThat(employer.actionStates(site)).containsExactly("CANCELLED");
    }

    @Test
    void aRestrictionDoesNotEaseTheVerdictOfAnEarlierDay() {
        measure(20, TOO_LONG);
        expect(200, restrict(60));

        assertThat(employer.read("/surveys/{id}", measure(10, TOO_LONG)).getString("verdict"))
                .isEqualTo("EXCEEDED");
    }

    @Test
    void theListAndTheHistoryTellTheStatusOfAPastDay() {
        measure(400, TOO_STRONG);
        measure(380, WEAK);

        assertThat(List.of(401, 400, 381, 380, 1))
                .map(this::statusOn)
                .containsExactly("", "EXCEEDED CURRENT", "EXCEEDED CURRENT", "COMPLIANT CURRENT", "COMPLIANT OVERDUE");
        Visitor.Page history =
                world.employer.pages().open("/sites/" + site + "/history?on=" + Formats.date(today().minusDays(390)));
        assertThat(history.text("#exposure")).contains("Không đạt");
        assertThat(history.html().select("#timeline tbody .status").eachText())
                .containsExactly("Từng đạt, đã hết hạn", "Đạt", "Không đạt");
        assertThat(world.employer
                        .pages()
                        .open("/sites/" + site + "/points/" + point)
                        .text("#trend tbody"))
                .contains("0,5", "200");
    }

    private void reject(String declaration) {
        expect(200, world.authority.api().post("/declarations/{id}/reject", WHY, declaration));
    }

    private String statusOn(int daysAgo) {
        return String.join(
                "",
                employer.read(
                                "/sites?q={name}&on={day}",
                                name(),
                                today().minusDays(daysAgo).toString())
                        .getList("items.collect { it.verdict + ' ' + it.schedule }", String.class));
    }

    private List<String> needing(String need) {
        return employer.read("/sites?q={name}&need={need}", name(), need).getList("items.id");
    }

    private String name() {
        return employer.read("/sites/{id}", site).getString("name");
    }

    private int minutesInRegister() {
        return employer.read("/sites/{id}/points", site).getInt("items[0].minutesPerDay");
    }

    private Response restrict(int minutes) {
        return employer.post(
                "/sites/{site}/points/{id}/restrict",
                Map.of("minutesPerDay", minutes, "reason", "A rota"),
                site,
                point);
    }

    private String measure(int daysAgo, String sheet) {
        return employer.survey(site, world.lab.api(), today().minusDays(daysAgo), sheet);
    }

    private void assertSite(String verdict, boolean declared, int measuredDaysAgo, String... actions) {
        assertThat(employer.read("/sites/{id}", site).getMap(""))
                .containsEntry("verdict", verdict)
                .containsEntry("declared", declared)
                .containsEntry(
                        "nextDueOn",
                        today().minusDays(measuredDaysAgo).plusMonths(12).toString());
        assertThat(employer.actionStates(site)).containsExactly(actions);
    }
}
