package vn.truongan.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static vn.truongan.testing.Api.expect;
import static vn.truongan.testing.Api.today;

import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vn.truongan.testing.Api;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.World;

@PortalTest
class ReviewsTest {
    private static final Map<String, String> WORDS = Map.of("text", "Noted");

    @Inject
    World world;

    Api employer;
    Api authority;
    String site;

    @BeforeEach
    void measureASite() {
        employer = world.employer.api();
        authority = world.authority.api();
        site = employer.site("Workshop " + UUID.randomUUID());
        measure(100);
    }

    @Test
    void aDirectiveIsTheEmployersTaskUntilAnsweredAndTheAuthoritysUntilClosed() {
        Visitor officer = world.authority.pages();
        Visitor pages = world.employer.pages();
        Visitor.Page form = officer.open("/sites/" + site + "/reviews/new?kind=FIX");
        Map<String, ?> demand = Map.of("text", "Fence the <mast>", "deadline", today());
        officer.submit(form, demand);
        officer.submit(form, demand);
        assertThat(employer.read("/sites/{id}/reviews", site).getList("items")).hasSize(1);
        String id = employer.read("/sites/{id}/reviews", site).getString("items[0].id");
        assertThat(pages.open("").html().select("#tasks a[href*=/directives]")).isNotEmpty();

        expect(403, employer.post("/directives/{id}/close", WORDS, id));
        expect(403, authority.post("/directives/{id}/answer", WORDS, id));
        pages.upload(
                pages.open("/directives/" + id),
                Map.of("text", "Fenced"),
                "fence.pdf",
                "%PDF-".getBytes(StandardCharsets.US_ASCII));
        assertThat(officer.open("/directives/" + id).text("#exchange"))
                .contains("Fence the <mast>", "Fenced", "fence.pdf");
        assertThat(officer.open("").html().select("#tasks a[href*=/directives]"))
                .isNotEmpty();

        officer.submit(
                officer.open("/directives/" + id + "/return"),
                Map.of("text", "Add a sign", "deadline", today().plusDays(9)));
        assertThat(employer.read("/directives/{id}", id).getMap("review"))
                .containsEntry("state", "WAITING")
                .containsEntry("deadline", today().plusDays(9).toString());

        expect(200, authority.post("/directives/{id}/close", WORDS, id));
        expect(409, employer.post("/directives/{id}/answer", WORDS, id));
        assertThat(employer.read("/directives/{id}", id).getList("replies.kind"))
                .containsExactly("ANSWER", "RETURN", "CLOSURE");
    }

    @Test
    void aDeadlineToMeasureAgainLastsUntilTheMeasurementWhateverTheEmployerAnswers() {
        String id = direct(Map.of(
                "kind",
                "MEASURE_AGAIN",
                "text",
                "Again",
                "deadline",
                today().plusDays(10).toString()));
        expect(200, employer.post("/directives/{id}/answer", WORDS, id));
        measure(50);
        assertDue(today().plusDays(10));

        measure(0);
        assertDue(today().plusMonths(12));
    }

    @Test
    void aShorterIntervalOutlastsItsDirectiveAndLaterSurveysUntilLifted() {
        String id = direct(Map.of(
                "kind", "MEASURE_MORE_OFTEN", "months", 6, "text", "Twice a year", "deadline", today().toString()));
        assertDue(today().minusDays(100).plusMonths(6));

        expect(200, authority.post("/directives/{id}/close", WORDS, id));
        measure(1);
        assertDue(today().minusDays(1).plusMonths(6));

        expect(200, authority.post("/directives/{id}/lift", WORDS, id));
        assertDue(today().minusDays(1).plusMonths(12));
    }

    @Test
    void badDemandsNameTheirFields() {
        assertThat(expect(
                                422,
                                authority.post(
                                        "/sites/{id}/reviews",
                                        Map.of(
                                                "kind",
                                                "MEASURE_MORE_OFTEN",
                                                "months",
                                                12,
                                                "deadline",
                                                today().minusDays(1).toString()),
                                        site))
                        .getList("errors.field"))
                .containsExactlyInAnyOrder("text", "deadline", "months");
        expect(201, authority.post("/sites/{id}/reviews", Map.of("kind", "ACCEPTANCE"), site));
    }

    @Test
    void theDatabaseLetsAnEmployerDoNothingToADirectiveButAnswerIt() throws SQLException {
        String id = direct(Map.of("kind", "FIX", "text", "Mend it", "deadline", today().toString()));
        for (String change :
                List.of("state = 'CLOSED'", "deadline = deadline + 9", "state = 'ANSWERED', lifted_on = issued_on")) {
            try (Connection serving = world.servingConnection(world.employer.id());
                    Statement statement = serving.createStatement()) {
                assertThatThrownBy(() -> statement.execute("update review set " + change + " where id = '" + id + "'"))
                        .hasMessageContaining("frozen");
            }
        }
    }

    @Test
    void anEmployerSeesOneOpeningADayAndNoInternalNote() {
        Visitor officer = world.authority.pages();
        assertThat(world.employer.pages().open("/sites/" + site + "/reviews").text("#openings"))
                .doesNotContain(world.authority.caller().organisationName());

        assertThat(officer.submit(officer.open("/sites/" + site + "/reviews"), Map.of("text", "Visit unannounced"))
                        .text("#notes"))
                .contains("Visit unannounced");
        officer.open("/sites/" + site);
        world.otherAuthority.pages().open("/sites/" + site);

        Visitor.Page seen = world.employer.pages().open("/sites/" + site + "/reviews");
        assertThat(seen.html().select("#openings li").eachText())
                .singleElement()
                .asString()
                .contains(world.authority.caller().organisationName());
        for (String page : List.of("/reviews", "/history", "/history.csv", "/dossier")) {
            assertThat(world.employer.pages().open("/sites/" + site + page).text("body"))
                    .doesNotContain("Visit unannounced", "ghi chú nội bộ");
        }
    }

    @Test
    void aSiteThatMovesTakesItsDirectivesAlongAndLeavesALine() {
        String name = employer.read("/sites/{id}", site).getString("name");
        String id = direct(Map.of("kind", "FIX", "text", "Mend it", "deadline", today().toString()));
        Visitor former = world.authority.pages();
        former.submit(former.open("/sites/" + site + "/reviews"), Map.of("text", "Our own note"));
        Visitor pages = world.employer.pages();

        pages.submit(pages.open("/sites/" + site + "/edit"), Map.of("province", "79", "name", "Renamed in the south"));

        expect(404, authority.get("/sites/{id}", site));
        expect(404, authority.post("/directives/{id}/close", WORDS, id));
        assertThat(former.open("/moves").text("main"))
                .contains(name, "Hưng Yên → ")
                .doesNotContain("Renamed in the south");
        Visitor next = world.otherAuthority.pages();
        assertThat(next.open("/sites/" + site + "/reviews").text("main"))
                .contains("Mend it")
                .doesNotContain("Our own note");
        assertThat(next.open("/sites/" + site + "/history").text("#events")).contains("Chuyển cơ sở sang tỉnh khác");
        expect(200, world.otherAuthority.api().post("/directives/{id}/close", WORDS, id));
    }

    private String direct(Map<String, ?> demand) {
        return expect(201, authority.post("/sites/{id}/reviews", demand, site)).getString("id");
    }

    private void measure(int daysAgo) {
        employer.survey(site, world.lab.api(), today().minusDays(daysAgo), Sheets.of("Desk,E,27.12,20,V/m"));
    }

    private void assertDue(LocalDate day) {
        assertThat(employer.read("/sites/{id}", site).getString("nextDueOn")).isEqualTo(day.toString());
    }
}
