package vn.truongan.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.testing.Api.expect;
import static vn.truongan.testing.Api.today;

import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vn.truongan.input.Fields;
import vn.truongan.site.Points;
import vn.truongan.testing.Api;
import vn.truongan.testing.Moments;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.World;
import vn.truongan.time.PortalClock;

@PortalTest
class RevisionTest {

    private static final String WITH_MINUTES = "point,quantity,frequency_mhz,value,unit,minutes_per_day\n";

    @Inject
    World world;

    @Inject
    PortalClock clock;

    @Inject
    Points points;

    @Inject
    Issuing issuing;

    @Inject
    Moments moments;

    Api employer;
    Api lab;
    String site;
    String order;

    @BeforeEach
    void order() {
        employer = world.employer.api();
        lab = world.lab.api();
        site = employer.site("Workshop");
        order = employer.order(site, lab);
    }

    @Test
    void aLateWithdrawalDoesNotOpenTheRegisterToTheLabAgain() {
        // An employer of its own, since the withdrawal's date would top every other test's notices.
        employer = world.newEmployer().api();
        site = employer.site("Workshop");
        UUID survey = UUID.fromString(employer.survey(site, lab, today(), Sheets.of("Desk,E,27.12,20,V/m")));

        moments.at(today().plusMonths(13) + "T09:00", world.lab.caller(), () -> {
            issuing.withdraw(survey, Fields.of(Map.of("reason", "Wrong probe")));
            return survey;
        });

        assertThat(employer.verdictOf(site)).isEqualTo("NOT_MEASURED");
        expect(404, lab.get("/sites/{id}", site));
    }

    @Test
    void aRevisionSupersedesTheSurveyReplaysTheSiteAndTellsTheEmployer() {
        String original = issue(20, Sheets.of("Desk,E,27.12,200,V/m"));
        begin(original);
        String draft = lab.draft(order, today().minusDays(21), Sheets.of("Desk,E,27.12,20,V/m"));
        assertThat(employer.verdictOf(site)).isEqualTo("EXCEEDED");

        JsonPath revision = expect(200, lab.issue(draft));

        assertThat(revision.getMap(""))
                .containsEntry("revises", original)
                .containsEntry("revisionReason", "Slipped decimal");
        assertThat(employer.read("/surveys/{id}", original).getMap(""))
                .containsEntry("state", "SUPERSEDED")
                .containsEntry("verdict", "EXCEEDED");
        assertThat(employer.read("/sites/{id}", site).getMap(""))
                .containsEntry("verdict", "COMPLIANT")
                .containsEntry("nextDueOn", today().minusDays(21).plusMonths(12).toString());
        assertThat(employer.actionStates(site)).containsExactly("CANCELLED");
        assertThat(world.latestNoticeOf(world.employer)).contains("bản sửa đổi", "Slipped decimal");
        assertThat(world.authority
                        .pages()
                        .open("/surveys/" + original + "/revision")
                        .id())
                .isEqualTo(draft);
        expect(404, lab.get("/sites/{id}", site));
        expect(409, lab.post("/surveys/{id}/withdraw", Map.of("reason", "Old"), original));
    }

    @Test
    void aPointThatIsStillExceededKeepsItsActionAndItsFix() {
        String original = issue(20, Sheets.of("Desk,E,27.12,200,V/m"));
        String action = employer.read("/sites/{id}/actions", site).getString("items[0].id");
        expect(
                201,
                employer.post(
                        "/actions/{id}/fixes", Map.of("description", "Shield", "doneOn", today().toString()), action));

        begin(original);
        issue(20, Sheets.of("Desk,E,27.12,90,V/m"));

        assertThat(employer.actionStates(site)).containsExactly("AWAITING_MEASUREMENT");
        assertThat(employer.read("/actions/{id}", action).getString("reason")).contains("90 V/m");
    }

    @Test
    void aRevisionMendsWhatTheOriginalWroteIntoTheRegister() {
        begin(issue(5, WITH_MINUTES + "Roof,S,900,40,uW/cm2,600\nTypo,S,900,4000,uW/cm2,60\n"));

        issue(5, WITH_MINUTES + "Roof,S,900,40,uW/cm2,60\nGate,S,900,4,uW/cm2,60\n");

        JsonPath points = employer.read("/sites/{id}/points", site);
        assertThat(points.getList("items.name")).containsExactly("Roof", "Gate");
        assertThat(points.getList("items.minutesPerDay")).containsOnly(60);
        assertThat(employer.verdictOf(site)).isEqualTo("COMPLIANT");
        assertThat(employer.actionStates(site)).containsExactly("CANCELLED", "CANCELLED");
    }

    @Test
    void whatTheEmployerRegisteredIsNeverOverriddenOrDropped() {
        employer.point(site, "Roof", 600);
        employer.point(site, "Gate", 60);
        begin(issue(5, WITH_MINUTES + "Roof,S,900,40,uW/cm2,600\nGate,S,900,4,uW/cm2,60\n"));

        issue(5, WITH_MINUTES + "Roof,S,900,40,uW/cm2,60\n");

        assertThat(employer.verdictOf(site)).isEqualTo("EXCEEDED");
        assertThat(employer.read("/sites/{id}/points", site).getList("items.name"))
                .containsExactly("Roof", "Gate");
    }

    @Test
    void theSameFileMayBeIssuedAgainAgainstACorrectedRegister() {
        String sheet = Sheets.of("Desk,E,27.12,20,V/m");
        String original = issue(5, sheet);
        begin(original);

        assertThat(issue(5, sheet)).isNotEqualTo(original);
    }

    @Test
    void aRevisionThatIsGivenUpLeavesTheSurveyStanding() {
        String original = issue(5, Sheets.of("Desk,E,27.12,20,V/m"));
        begin(original);
        String draft = lab.draft(order, today(), Sheets.of("Desk,E,27.12,90,V/m"));

        assertThat(lab.request().delete("/surveys/{id}/revision", original).statusCode())
                .isEqualTo(204);

        expect(409, lab.issue(draft));
        assertThat(employer.read("/surveys/{id}", original).getString("state")).isEqualTo("ISSUED");
    }

    @Test
    void theEmployerCanCloseItsRegisterAgainAndAnOldSurveyCannotOpenIt() {
        String original = issue(5, Sheets.of("Desk,E,27.12,20,V/m"));
        begin(original);

        assertThat(expect(200, employer.request().post("/orders/{id}/cancel", order))
                        .getString("state"))
                .isEqualTo("COMPLETED");
        expect(404, lab.get("/sites/{id}/points", site));

        String old = employer.survey(site, lab, today().minusDays(367), Sheets.of("Desk,E,27.12,20,V/m"));
        expect(409, lab.post("/surveys/{id}/revision", Map.of("reason", "Curious"), old));
    }

    @Test
    void anExceedanceLeftOutOfARevisionMustBeConfirmedOnThePage() {
        begin(issue(5, Sheets.of("Phòng máy,E,27.12,20,V/m", "Cột anten,E,27.12,200,V/m")));
        JsonPath draft = expect(201, lab.upload(order, today().minusDays(5), Sheets.of("Phong may,E,27.12,21,V/m")));
        String id = draft.getString("id");
        assertThat(draft.getList("preview.leftUnmeasured")).containsExactly("Phòng máy", "Cột anten");
        assertThat(draft.getString("preview.warnings[0]")).contains("Cột anten");
        expect(200, lab.post("/surveys/{id}/matches", Map.of("point", "Phong may", "same", true), id));
        Visitor pages = world.lab.pages();

        Visitor.Page refused = pages.submit(pages.open("/surveys/" + id), Map.of());
        assertThat(refused.status()).isEqualTo(409);
        assertThat(employer.verdictOf(site)).isEqualTo("EXCEEDED");

        pages.submit(refused, Map.of("warningsRead", "on"));
        assertThat(employer.read("/sites/{id}/points", site).getList("items.name"))
                .containsExactly("Phòng máy");
    }

    @Test
    void minutesLoweredAfterTheVisitDoNotClearItsExceedance() {
        String roof = world.as(world.employer.caller(), () -> {
            clock.stopAt(Instant.now().minus(Duration.ofDays(30)));
            return points.add(UUID.fromString(site), Fields.of(Map.of("name", "Roof", "minutesPerDay", 180)))
                    .toString();
        });
        String sheet = Sheets.of("Roof,S,900,50,uW/cm2");
        begin(issue(20, sheet));
        Visitor pages = world.employer.pages();
        pages.submit(pages.open("/sites/" + site + "/points/" + roof + "/edit"), Map.of("minutesPerDay", 60));

        issue(20, sheet);
        assertThat(employer.actionStates(site)).containsExactly("OPEN");

        employer.survey(site, lab, today(), sheet);
        assertThat(employer.actionStates(site)).containsExactly("CLOSED");
    }

    @Test
    void aZoneClearedAfterTheVisitStillCountsForIt() {
        String desk = world.as(world.employer.caller(), () -> {
            clock.stopAt(Instant.now().minus(Duration.ofDays(30)));
            return points.add(
                            UUID.fromString(site),
                            Fields.of(Map.of("name", "Desk", "minutesPerDay", 480, "zone", "FAR")))
                    .toString();
        });
        Visitor pages = world.employer.pages();
        pages.submit(pages.open("/sites/" + site + "/points/" + desk + "/edit"), Map.of("zone", ""));

        issue(5, Sheets.of("Desk,E,100,30,V/m"));

        assertThat(employer.verdictOf(site)).isEqualTo("EXCEEDED");
    }

    private void begin(String survey) {
        expect(200, lab.post("/surveys/{id}/revision", Map.of("reason", "Slipped decimal"), survey));
    }

    private String issue(int daysAgo, String sheet) {
        return expect(200, lab.issue(lab.draft(order, today().minusDays(daysAgo), sheet)))
                .getString("id");
    }
}
