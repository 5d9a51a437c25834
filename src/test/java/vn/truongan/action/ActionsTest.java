package vn.truongan.action;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.testing.Api.expect;
import static vn.truongan.testing.Api.today;

import jakarta.inject.Inject;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vn.truongan.testing.Api;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.World;

@PortalTest
class ActionsTest {

    private static final String TOO_STRONG = Sheets.of("Desk,E,27.12,70,V/m");
    private static final String WEAK = Sheets.of("Desk,E,27.12,20,V/m");

    @Inject
    World world;

    Api employer;
    Api lab;
    String site;

    @BeforeEach
    void register() {
        employer = world.employer.api();
        lab = world.lab.api();
        site = employer.site("Workshop");
    }

    @Test
    void withdrawingTheExceedanceCancelsItsActionAndItsDueDate() {
        measure(300, WEAK);
        lab.withdraw(measure(10, TOO_STRONG));

        assertThat(employer.actionStates(site)).containsExactly("CANCELLED");
        assertThat(employer.read("/sites/{id}", site).getMap(""))
                .containsEntry("verdict", "COMPLIANT")
                .containsEntry(
                        "nextDueOn", today().minusDays(300).plusMonths(12).toString());
    }

    @Test
    void withdrawingThePassReopensTheSameAction() {
        measure(20, TOO_STRONG);
        String action = currentAction();
        String pass = employer.survey(site, world.otherLab.api(), today(), WEAK);
        world.otherLab.api().withdraw(pass);

        assertThat(employer.actionStates(site)).containsExactly("OPEN");
        assertThat(currentAction()).isEqualTo(action);
        assertThat(employer.verdictOf(site)).isEqualTo("EXCEEDED");
    }

    @Test
    void anActionOutlivesOneOfItsTwoCauses() {
        String first = measure(20, TOO_STRONG);
        String action = currentAction();
        measure(10, TOO_STRONG);
        lab.withdraw(first);

        assertThat(employer.actionStates(site)).containsExactly("OPEN");
        assertThat(currentAction()).isEqualTo(action);
    }

    @Test
    void eachExceedanceHasItsOwnActionUntilThePassBetweenThemIsWithdrawn() {
        measure(30, TOO_STRONG);
        String pass = measure(20, WEAK);
        measure(10, TOO_STRONG);
        assertThat(employer.actionStates(site)).containsExactly("OPEN", "CLOSED");

        lab.withdraw(pass);
        assertThat(employer.actionStates(site)).containsExactly("OPEN", "CANCELLED");
    }

    @Test
    void aCancelledActionComesBackWithItsWorkWhenItsExceedanceDoes() {
        String point = employer.point(site, "Roof", 100);
        measure(20, Sheets.of("Roof,S,900,40,uW/cm2"));
        Visitor pages = world.employer.pages();
        pages.submit(pages.open("/sites/" + site + "/points/" + point + "/edit"), Map.of("minutesPerDay", 200));
        expect(201, employer.post("/actions/{id}/fixes", fix(0), currentAction()));
        String weaker = measure(10, Sheets.of("Roof,S,900,5,uW/cm2"));
        assertThat(employer.actionStates(site)).containsExactly("CANCELLED");

        lab.withdraw(weaker);

        assertThat(employer.actionStates(site)).containsExactly("AWAITING_MEASUREMENT");
    }

    @Test
    void anOlderPassIssuedLateClosesNothing() {
        measure(10, TOO_STRONG);
        measure(20, WEAK);

        assertThat(employer.actionStates(site)).containsExactly("OPEN");
    }

    @Test
    void aFixThatDidNotWorkOpensTheActionAgain() {
        measure(20, TOO_STRONG);
        expect(201, employer.post("/actions/{id}/fixes", fix(15), currentAction()));
        measure(18, TOO_STRONG);
        assertThat(employer.actionStates(site)).containsExactly("AWAITING_MEASUREMENT");

        measure(10, TOO_STRONG);
        assertThat(employer.actionStates(site)).containsExactly("OPEN");
    }

    @Test
    void aFixNeedsAnUnfinishedActionAndADateWithinIt() {
        measure(20, TOO_STRONG);
        String action = currentAction();
        assertThat(expect(422, employer.post("/actions/{id}/fixes", fix(21), action))
                        .getList("errors.field"))
                .containsExactly("doneOn");
        expect(403, world.authority.api().post("/actions/{id}/fixes", fix(1), action));

        measure(10, WEAK);
        expect(409, employer.post("/actions/{id}/fixes", fix(1), action));
        assertThat(employer.read("/actions/{id}/fixes", action).getList("items"))
                .isEmpty();
    }

    @Test
    void raisingTheMinutesOnThePageOpensAnAction() {
        String point = employer.point(site, "Roof", 100);
        measure(10, Sheets.of("Roof,S,900,40,uW/cm2"));
        Visitor pages = world.employer.pages();

        Visitor.Page after =
                pages.submit(pages.open("/sites/" + site + "/points/" + point + "/edit"), Map.of("minutesPerDay", 200));

        assertThat(after.text("#exposure")).contains("Không đạt");
        assertThat(after.text("#actions")).contains("120", "200");
        assertThat(employer.actionStates(site)).containsExactly("OPEN");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"minutes_per_day | 180", "job | Riggers"})
    void leavingAColumnOutDoesNotEndAnExceedance(String column, String value) {
        employer.point(site, "Roof", 80);
        employer.point(site, "Ladder", 80);
        String rows = "Roof,S,900,50,uW/cm2%1$s\nLadder,S,900,50,uW/cm2%1$s\n";
        measure(20, "point,quantity,frequency_mhz,value,unit," + column + "\n" + rows.formatted("," + value));

        measure(10, Sheets.of(rows.formatted("")));

        assertThat(employer.actionStates(site)).containsExactly("OPEN", "OPEN");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            zone            | FAR | E,100,30,V/m     |    | OPEN   | 0
            job             | x   | S,900,50,uW/cm2  |    | OPEN   | 0
            minutes_per_day | 180 | S,900,50,uW/cm2  | 80 | CLOSED | 1
            """)
    void whatALabFoundOutranksTheRegisterUntilALabSaysOtherwise(
            String column, String found, String reading, String later, String state, int warnings) {
        boolean byJob = column.equals("job");
        int minutes = column.equals("zone") ? 480 : 80;
        employer.point(site, Map.of("name", "Roof", "minutesPerDay", minutes, "job", byJob ? "x" : "a"));
        employer.point(site, Map.of("name", "Ladder", "minutesPerDay", minutes, "job", "y"));
        String sheet = "point,quantity,frequency_mhz,value,unit,%s\nRoof,%2$s,%3$s\nLadder,%2$s,%3$s\n";
        measure(20, sheet.formatted(column, reading, found));

        String draft = lab.draft(
                employer.order(site, lab), today(), sheet.formatted(column, reading, later == null ? "" : later));

        assertThat(lab.read("/surveys/{id}", draft).getList("preview.warnings")).hasSize(warnings);
        expect(200, lab.issue(draft));
        assertThat(employer.actionStates(site)).containsExactly(state, state);
    }

    private String measure(int daysAgo, String sheet) {
        return employer.survey(site, lab, today().minusDays(daysAgo), sheet);
    }

    private String currentAction() {
        return employer.read("/sites/{id}/actions", site).getString("items[0].id");
    }

    private static Map<String, String> fix(int daysAgo) {
        return Map.of(
                "description",
                "Fitted a shield",
                "doneOn",
                today().minusDays(daysAgo).toString());
    }
}
