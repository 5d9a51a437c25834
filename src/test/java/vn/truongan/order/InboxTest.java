package vn.truongan.order;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.testing.Api.expect;
import static vn.truongan.testing.Api.today;

import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vn.truongan.testing.Api;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.World;
import vn.truongan.text.Formats;

@PortalTest
class InboxTest {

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
    void onlyTheLabAccepts() {
        expect(403, employer.request().post("/orders/{id}/accept", order));
        expect(200, lab.request().post("/orders/{id}/accept", order));

        assertThat(expect(200, lab.request().post("/orders/{id}/accept", order)).getString("state"))
                .isEqualTo("ACCEPTED");
    }

    @Test
    void movingTheDateAcceptsTheOrderAndTellsTheEmployer() {
        LocalDate later = today().plusDays(9);
        Visitor pages = world.lab.pages();

        pages.submit(pages.open("/orders/" + order + "/move"), Map.of("plannedOn", Formats.date(later)));

        assertThat(employer.read("/orders/{id}", order).getMap(""))
                .containsEntry("state", "ACCEPTED")
                .containsEntry("plannedOn", later.toString());
        assertThat(world.latestNoticeOf(world.employer)).contains("Workshop", Formats.date(later));
    }

    @Test
    void decliningNeedsAReasonAndClosesTheSiteToTheLab() {
        expect(422, lab.post("/orders/{id}/decline", Map.of(), order));
        expect(200, lab.post("/orders/{id}/decline", Map.of("reason", "No probe for 60 GHz"), order));

        expect(404, lab.get("/sites/{id}", site));
        expect(409, lab.upload(order, today(), Sheets.of("Desk,E,900,1,V/m")));
        expect(409, lab.request().post("/orders/{id}/accept", order));
        assertThat(world.latestNoticeOf(world.employer)).contains("No probe for 60 GHz");
        assertThat(world.otherEmployer.pages().open("").text("main")).doesNotContain("No probe for 60 GHz");
    }

    @Test
    void aCompletedOrderCannotBeDeclinedMovedOrCancelled() {
        expect(200, lab.issue(lab.draft(order, today(), Sheets.of("Desk,E,900,1,V/m"))));

        expect(409, lab.post("/orders/{id}/decline", Map.of("reason", "Too late"), order));
        expect(409, lab.post("/orders/{id}/move", Map.of("plannedOn", today().toString()), order));
        expect(409, employer.request().post("/orders/{id}/cancel", order));
    }
}
