package vn.truongan.drills;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import vn.truongan.testing.Api;
import vn.truongan.testing.Sheets;

/** How far one survey was acknowledged. A step that failed may or may not have been carried out. */
record Attempt(Optional<String> site, Optional<String> order, Optional<String> draft, boolean issued) {

    private static final int POINTS = 10;

    /** Two of the points exceed 61 V/m. */
    private static final String SHEET = Sheets.of(IntStream.rangeClosed(1, POINTS)
            .mapToObj(point -> "Vị trí %d,E,27.12,%d,V/m".formatted(point, point <= 2 ? 80 : point))
            .toArray(String[]::new));

    static Attempt make(Employer employer, Lab lab, Consumer<Answer> log) {
        Function<Answer, Optional<String>> acknowledged = answer -> {
            log.accept(answer);
            return answer.isSuccess() ? Optional.of(answer.id()) : Optional.empty();
        };
        Optional<String> site = acknowledged.apply(employer.addSite("Drill " + UUID.randomUUID()));
        Optional<String> order = site.map(id -> employer.order(id, lab)).flatMap(acknowledged);
        Optional<String> draft =
                order.map(id -> lab.upload(id, Api.today(), SHEET)).flatMap(acknowledged);
        return new Attempt(
                site, order, draft, draft.map(lab::issue).flatMap(acknowledged).isPresent());
    }

    boolean wasCutShort() {
        return order.isPresent() && !issued;
    }

    /** What was acknowledged is there. What was not is there whole or not at all, and can be sent again. */
    void audit(Employer employer, Lab lab) {
        if (site.isEmpty()) {
            return;
        }
        if (!issued && employer.list(site.get(), "surveys", "id").isEmpty()) {
            assertUntouched(employer, site.get());
            order.ifPresent(id -> finish(id, lab));
        }
        if (order.isPresent()) {
            assertWhole(employer, site.get(), order.get());
        }
    }

    private static void assertUntouched(Employer employer, String siteId) {
        assertThat(employer.verdictOf(siteId)).isEqualTo("NOT_MEASURED");
        assertThat(employer.list(siteId, "points", "id")).isEmpty();
        assertThat(employer.list(siteId, "actions", "id")).isEmpty();
    }

    private void finish(String orderId, Lab lab) {
        Answer again = lab.upload(orderId, Api.today(), SHEET);
        assertThat(again.status()).as(again.body()).isIn(200, 201);
        draft.ifPresent(
                id -> assertThat(again.id()).as("The acknowledged draft").isEqualTo(id));
        lab.issue(again.id()).expect(200);
    }

    private void assertWhole(Employer employer, String siteId, String orderId) {
        List<String> surveys = employer.list(siteId, "surveys", "id");
        assertThat(surveys).hasSize(1).containsAll(draft.stream().toList());
        JsonNode survey = employer.client().read("/surveys/" + surveys.get(0));
        assertThat(survey.path("state").asText()).isEqualTo("ISSUED");
        assertThat(survey.path("points").size()).isEqualTo(POINTS);
        assertThat(employer.list(siteId, "points", "id")).hasSize(POINTS);
        assertThat(employer.verdictOf(siteId)).isEqualTo("EXCEEDED");
        assertThat(employer.list(siteId, "actions", "state")).containsExactly("OPEN", "OPEN");
        assertThat(employer.client().read("/orders/" + orderId).path("state").asText())
                .isEqualTo("COMPLETED");
        if (wasCutShort()) {
            assertThat(employer.client()
                            .get("/surveys/" + surveys.get(0) + "/report.pdf")
                            .body())
                    .startsWith("%PDF");
        }
    }
}
