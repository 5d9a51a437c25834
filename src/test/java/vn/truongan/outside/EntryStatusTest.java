package vn.truongan.outside;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.testing.Api.expect;
import static vn.truongan.testing.Api.today;

import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vn.truongan.testing.Api;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.World;

/** What an employer's entry does to a point, its action and its due date. */
@PortalTest
class EntryStatusTest {
    private static final String OVER = "Desk,E,5,200,V/m";
    private static final String UNDER = "Desk,E,5,20,V/m";

    @Inject
    World world;

    Api employer;
    String site;

    @BeforeEach
    void registerASite() {
        employer = world.employer.api();
        site = employer.site("Workshop");
        employer.point(site, "Desk", 60, employer.transmitter(site, 5, 5));
    }

    @Test
    void anExceedanceOpensAnActionAndACoveringPassClosesItAsDeclared() {
        enter(30, OVER);
        assertSite("EXCEEDED", 30, "OPEN");

        enter(10, UNDER);
        assertSite("COMPLIANT", 10, "CLOSED");
        assertThat(employer.read("/sites/{id}", site).getBoolean("declared")).isTrue();
        assertThat(employer.read("/sites/{id}/actions", site).getString("items[0].declared"))
                .isEqualTo("OUTSIDE_RESULT");
    }

    @Test
    void aPassThatLeavesOutWhatFailedChangesNothing() {
        enter(30, UNDER, "Desk,I_CONTACT,5,150,mA");
        enter(10, UNDER);
        assertSite("EXCEEDED", 30, "OPEN");
    }

    @Test
    void theRegisterTightensItAndAnInconclusiveOneKeepsTheDueDate() {
        enter(30, UNDER);
        String elsewhereInTheBand = enter(10, "Desk,E,2,20,V/m");

        assertThat(employer.read("/surveys/{id}", elsewhereInTheBand).getString("verdict"))
                .isEqualTo("INCONCLUSIVE");
        assertSite("INCONCLUSIVE", 30);
    }

    @Test
    void aPassOnOrBeforeTheDayOfALabsExceedanceDoesNotEndIt() {
        employer.survey(site, world.lab.api(), today().minusDays(10), Sheets.of(OVER));

        for (int daysAgo : List.of(10, 11)) {
            assertThat(warningsOn(daysAgo, UNDER)).contains("will stay so: Desk");
            enter(daysAgo, UNDER);
            assertSite("EXCEEDED", 10, "OPEN");
        }
        assertThat(warningsOn(9, UNDER)).contains("pointed out to the health authority");
        enter(9, UNDER);
        assertSite("COMPLIANT", 9, "CLOSED");
    }

    @Test
    void anExceedanceOnTheDayOfALabsPassCounts() {
        employer.survey(site, world.lab.api(), today().minusDays(10), Sheets.of(UNDER));
        enter(10, OVER);
        enter(10, UNDER);
        assertSite("EXCEEDED", 10, "OPEN");
    }

    @Test
    void withdrawingReopensWhatItClosedAndCancelsWhatItOpened() {
        String exceeded = enter(30, OVER);
        employer.withdraw(enter(10, UNDER));
        assertSite("EXCEEDED", 30, "OPEN");

        employer.withdraw(exceeded);
        assertThat(employer.verdictOf(site)).isEqualTo("NOT_MEASURED");
        assertThat(employer.actionStates(site)).containsExactly("CANCELLED");
        JsonPath kept = world.authority.api().read("/surveys/{id}", exceeded);
        assertThat(kept.getMap(""))
                .containsEntry("state", "WITHDRAWN")
                .containsEntry("verdict", "EXCEEDED")
                .containsEntry("rejected", false);
        assertThat(kept.getList("reportFiles")).hasSize(1);
    }

    @Test
    void rejectingDoesTheSameAndTakesItsNewPointsOutOfTheRegister() {
        Api authority = world.authority.api();
        String exceeded = enter(30, OVER);
        String pass = enter(10, UNDER, "Yard,E,5,1,V/m");

        expect(422, authority.post("/surveys/{id}/reject", Map.of(), pass));
        expect(200, Entries.reject(authority, pass));
        assertThat(expect(200, Entries.reject(authority, pass)).getMap(""))
                .containsEntry("state", "WITHDRAWN")
                .containsEntry("rejected", true);
        assertSite("EXCEEDED", 30, "OPEN");
        assertThat(employer.read("/sites/{id}/points", site).getList("items.name"))
                .containsExactly("Desk");

        expect(200, Entries.reject(authority, exceeded));
        assertThat(employer.actionStates(site)).containsExactly("CANCELLED");
    }

    @Test
    void aReportThatWasEnteredOrRejectedBeforeIsPointedOut() {
        String first = expect(201, Entries.upload(employer, site, today().minusDays(9), "7/MTLĐ", Sheets.of(UNDER)))
                .getString("id");
        expect(200, Entries.confirm(employer, first, Entries.REPORT));
        JsonPath redated = expect(201, Entries.upload(employer, site, today(), "7/mtlđ", Sheets.of(UNDER)));
        assertThat(redated.getString("preview.warnings")).contains("already has an entry");

        expect(200, Entries.reject(world.authority.api(), first));
        assertThat(employer.read("/surveys/{id}", redated.getString("id")).getString("preview.warnings"))
                .contains("The report says 80");
    }

    private String enter(int daysAgo, String... rows) {
        return Entries.enter(employer, site, today().minusDays(daysAgo), rows);
    }

    private String warningsOn(int daysAgo, String row) {
        return employer.read("/surveys/{id}", Entries.draft(employer, site, today().minusDays(daysAgo), row))
                .getString("preview.warnings");
    }

    private void assertSite(String verdict, int lastConclusiveDaysAgo, String... actions) {
        assertThat(employer.read("/sites/{id}", site).getMap(""))
                .containsEntry("verdict", verdict)
                .containsEntry(
                        "nextDueOn",
                        today().minusDays(lastConclusiveDaysAgo).plusMonths(12).toString());
        assertThat(employer.actionStates(site)).containsExactly(actions);
    }
}
