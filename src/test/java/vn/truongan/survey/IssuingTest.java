package vn.truongan.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.testing.Api.expect;
import static vn.truongan.testing.Api.today;

import jakarta.inject.Inject;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vn.truongan.testing.Api;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.World;

@PortalTest
class IssuingTest {

    private static final String TOO_STRONG = Sheets.of("Desk,E,27.12,70,V/m");

    @Inject
    World world;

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
    void aDraftIsTheLabsAlone() {
        String draft = lab.draft(order, today(), TOO_STRONG);

        for (Api other : List.of(employer, world.authority.api())) {
            expect(404, other.get("/surveys/{id}", draft));
            expect(404, other.issue(draft));
            assertThat(other.read("/sites/{id}/surveys", site).getList("items")).isEmpty();
        }
    }

    @Test
    void theLabSeesTheRegisterWhileItsOrderIsOpenAndItsSurveyForGood() {
        assertThat(lab.read("/sites/{id}", site).getMap(""))
                .containsEntry("name", "Workshop")
                .containsEntry("verdict", null);
        expect(404, lab.get("/sites/{id}/actions", site));

        String survey =
                expect(200, lab.issue(lab.draft(order, today(), TOO_STRONG))).getString("id");

        expect(404, lab.get("/sites/{id}", site));
        expect(404, lab.get("/sites/{id}/points", site));
        assertThat(lab.read("/surveys/{id}", survey).getList("points.point")).containsExactly("Desk");
    }

    @Test
    void issuingTwiceAtOnceIssuesOnce() {
        String draft = lab.draft(order, today(), TOO_STRONG);

        assertThat(issueAtOnce(draft, draft, draft)).containsOnly(200);
        assertThat(employer.actionStates(site)).containsExactly("OPEN");
        assertThat(employer.read("/sites/{id}/points", site).getList("items")).hasSize(1);
    }

    @Test
    void twoSurveysIssuedAtOnceShareTheirNewPointAndItsAction() {
        String first = lab.draft(order, today(), TOO_STRONG);
        String second = lab.draft(employer.order(site, lab), today().minusDays(1), TOO_STRONG);

        assertThat(issueAtOnce(first, second)).containsOnly(200);
        assertThat(employer.actionStates(site)).containsExactly("OPEN");
        assertThat(employer.read("/sites/{id}/points", site).getList("items")).hasSize(1);
    }

    @Test
    void anOrderHasOneStandingSurvey() {
        String first = lab.draft(order, today(), TOO_STRONG);
        String second = lab.draft(order, today().minusDays(1), TOO_STRONG);

        assertThat(issueAtOnce(first, second)).containsExactlyInAnyOrder(200, 409);
        expect(409, lab.upload(order, today().minusDays(2), TOO_STRONG));
    }

    @Test
    void aCancelledOrderTakesNoResults() {
        String draft = lab.draft(order, today(), TOO_STRONG);
        expect(403, lab.request().post("/orders/{id}/cancel", order));
        expect(200, employer.request().post("/orders/{id}/cancel", order));

        expect(409, lab.issue(draft));
        expect(404, lab.get("/sites/{id}", site));
        assertThat(world.lab.pages().open("/surveys/" + draft).text("#issue")).contains("không còn mở");
    }

    @Test
    void aDayOutsideTheCalibrationBlocksIssuing() {
        String draft = lab.draft(order, today().minusYears(3).minusDays(1), TOO_STRONG);

        assertThat(expect(409, lab.issue(draft)).getString("detail")).containsIgnoringCase("calibrat");
        assertThat(employer.verdictOf(site)).isEqualTo("NOT_MEASURED");
    }

    @Test
    void aPreviewThatTheRegisterHasOvertakenIsNotIssued() {
        String draft = lab.draft(order, today(), Sheets.of("Desk,E,27.12,20,V/m"));
        Visitor.Page preview = world.lab.pages().open("/surveys/" + draft);
        employer.point(site, Map.of("name", "Desk", "minutesPerDay", 60, "zone", "NEAR"));

        assertThat(world.lab.pages().submit(preview, Map.of()).status()).isEqualTo(409);
        assertThat(lab.read("/surveys/{id}", draft).getMap(""))
                .containsEntry("state", "DRAFT")
                .containsEntry("verdict", "INCONCLUSIVE");
    }

    @Test
    void onlyAnIssuedSurveyIsWithdrawnAndOnlyWithAReason() {
        String survey = lab.draft(order, today(), TOO_STRONG);
        expect(409, lab.post("/surveys/{id}/withdraw", Map.of("reason", "Wrong"), survey));
        expect(200, lab.issue(survey));
        expect(422, lab.post("/surveys/{id}/withdraw", Map.of("reason", " "), survey));
        expect(403, employer.post("/surveys/{id}/withdraw", Map.of("reason", "We dislike it"), survey));
        expect(409, lab.request().delete("/surveys/{id}", survey));

        lab.withdraw(survey);

        expect(409, lab.issue(survey));
        assertThat(employer.read("/surveys/{id}", survey).getMap(""))
                .containsEntry("state", "WITHDRAWN")
                .containsEntry("withdrawalReason", "Wrong probe");
        assertThat(employer.verdictOf(site)).isEqualTo("NOT_MEASURED");
    }

    @Test
    void aDiscardedDraftIsGone() {
        String draft = lab.draft(order, today(), TOO_STRONG);

        assertThat(lab.request().delete("/surveys/{id}", draft).statusCode()).isEqualTo(204);
        expect(404, lab.get("/surveys/{id}", draft));
    }

    @Test
    void theSitePageAndTheSurveyStayWholeWhileResultsComeAndGo() {
        Visitor pages = world.employer.pages();
        CompletableFuture<Void> changes = CompletableFuture.runAsync(
                () -> IntStream.range(0, 8).forEach(i -> {
                    String survey = lab.draft(order, today(), Sheets.of("Point " + i + ",E,27.12,70,V/m"));
                    CompletableFuture<Integer> issued = CompletableFuture.supplyAsync(
                            () -> lab.issue(survey).statusCode(), work -> new Thread(work).start());
                    lab.read("/surveys/{id}", survey);
                    assertThat(issued.join()).isEqualTo(200);
                    lab.withdraw(survey);
                }),
                work -> new Thread(work).start());

        Set<Integer> statuses = new HashSet<>();
        do {
            statuses.add(pages.open("/sites/" + site).status());
        } while (!changes.isDone());

        changes.join();
        assertThat(statuses).containsOnly(200);
    }

    private List<Integer> issueAtOnce(String... surveys) {
        List<CompletableFuture<Integer>> calls = Stream.of(surveys)
                .map(survey -> CompletableFuture.supplyAsync(
                        () -> lab.issue(survey).statusCode(), work -> new Thread(work).start()))
                .toList();
        return calls.stream().map(CompletableFuture::join).toList();
    }
}
