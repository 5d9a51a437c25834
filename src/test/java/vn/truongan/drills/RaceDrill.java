package vn.truongan.drills;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import vn.truongan.local.DemoAccount;
import vn.truongan.testing.Api;
import vn.truongan.testing.Sheets;

/** Two requests at the same moment, one on each replica. */
@ExtendWith(WithTopology.class)
class RaceDrill {

    private static final int ROUNDS = 20;
    private static final String EXCEEDED = Sheets.of("Bàn,E,27.12,70,V/m", "Cửa,E,27.12,80,V/m");
    private static final String COMPLIANT = Sheets.of("Bàn,E,27.12,7,V/m", "Cửa,E,27.12,8,V/m");

    @Test
    void theSameSurveyIsIssuedTwice(Topology topology) throws Exception {
        Employer employer = new Employer(topology.client(DemoAccount.EMPLOYER));
        Lab lab = Lab.of(topology.client(DemoAccount.LAB));
        for (int round = 0; round < ROUNDS; round++) {
            String site = employer.addSite("Drill " + UUID.randomUUID()).id();
            String draft = employer.haveMeasured(site, lab, Api.today(), EXCEEDED);

            List<JsonNode> both = issueAtOnce(topology, lab, draft, lab, draft);

            assertThat(both.get(0).required("issuedAt")).isEqualTo(both.get(1).required("issuedAt"));
            assertThat(employer.list(site, "surveys", "id")).containsExactly(draft);
            assertThat(employer.list(site, "points", "id")).hasSize(2);
            assertThat(employer.list(site, "actions", "state")).containsExactly("OPEN", "OPEN");
        }
        Findings.note("The same survey issued twice", ROUNDS + " rounds, each issued once");
    }

    /** Both bring the same new points. The later measurement has to stand, whichever is recorded first. */
    @Test
    void twoSurveysOfOneSiteAreIssued(Topology topology) throws Exception {
        Employer employer = new Employer(topology.client(DemoAccount.EMPLOYER));
        Lab one = Lab.of(topology.client(DemoAccount.LAB));
        Lab other = Lab.of(topology.client(DemoAccount.LAB_2));
        int laterFirst = 0;
        for (int round = 0; round < ROUNDS; round++) {
            boolean mended = round % 2 == 0;
            String site = employer.addSite("Drill " + UUID.randomUUID()).id();
            String earlier = employer.haveMeasured(site, one, Api.today().minusDays(1), mended ? EXCEEDED : COMPLIANT);
            String later = employer.haveMeasured(site, other, Api.today(), mended ? COMPLIANT : EXCEEDED);

            List<JsonNode> both = issueAtOnce(topology, one, earlier, other, later);

            assertThat(employer.list(site, "surveys", "id")).containsExactlyInAnyOrder(earlier, later);
            assertThat(employer.list(site, "points", "id")).hasSize(2);
            assertThat(employer.verdictOf(site)).isEqualTo(mended ? "COMPLIANT" : "EXCEEDED");
            assertThat(employer.list(site, "actions", "state"))
                    .filteredOn("OPEN"::equals)
                    .hasSize(mended ? 0 : 2);
            laterFirst += issuedAt(both.get(1)).isBefore(issuedAt(both.get(0))) ? 1 : 0;
        }
        Findings.note("Two surveys of one site", ROUNDS + " rounds", "the later was recorded first in " + laterFirst);
    }

    private static Instant issuedAt(JsonNode survey) {
        return Instant.parse(survey.required("issuedAt").asText());
    }

    private static List<JsonNode> issueAtOnce(Topology topology, Lab one, String first, Lab other, String second)
            throws Exception {
        var together = new CyclicBarrier(2);
        var onTheOtherReplica = new FutureTask<>(() -> {
            together.await();
            return other.at(topology.url(Part.PORTAL_2)).issue(second);
        });
        new Thread(onTheOtherReplica).start();
        together.await();
        Answer answer = one.at(topology.url(Part.PORTAL_1)).issue(first);
        return List.of(answer.expect(200), onTheOtherReplica.get().expect(200));
    }
}
