package vn.truongan.drills;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vn.truongan.local.DemoAccount;
import vn.truongan.testing.Visitor;

@ExtendWith(WithTopology.class)
class DatabaseDrill {

    private static final String EXPLANATION = "không truy cập được dữ liệu";

    @ParameterizedTest(name = "killed: {0}")
    @ValueSource(booleans = {false, true})
    void itGoesAwayUnderWrites(boolean killed, Topology topology) throws Exception {
        Visitor employer = topology.signIn(DemoAccount.EMPLOYER);
        try (var writers = new Writers(topology.url(), topology.url())) {
            writers.letThemWork();
            if (killed) {
                topology.kill(Part.POSTGRES);
            } else {
                topology.stop(Part.POSTGRES);
            }
            Findings.await("a run of refusals", () -> writers.failures().size() >= 50);
            Answer.assertOutagePage(employer.open("/sites"), EXPLANATION);
            Answer.assertOutagePage(employer.open("/sites?lang=en"), "cannot reach its records");
            assertThat(employer.visit("/calculator").status()).isEqualTo(200);

            topology.start(Part.POSTGRES);
            Duration recovery = writers.awaitSuccess();
            writers.letThemWork();

            Findings.note(
                    killed ? "PostgreSQL killed" : "PostgreSQL restarted",
                    writers.audit(topology.url(), topology.url()),
                    "writing again after " + Findings.seconds(recovery));
            writers.failures().forEach(Answer::assertExplainsOutage);
        }
        assertThat(employer.open("/sites").status()).isEqualTo(200);
        assertThat(topology.signIn(DemoAccount.LAB).open("").status()).isEqualTo(200);
    }

    @Test
    void itFallsSilent(Topology topology) throws Exception {
        Visitor employer = topology.signIn(DemoAccount.EMPLOYER);
        Client program = topology.client(DemoAccount.EMPLOYER).waitingAtMost(Duration.ofMillis(500));
        List<Client> replicas =
                List.of(program.at(topology.url(Part.PORTAL_1)), program.at(topology.url(Part.PORTAL_2)));

        topology.freeze(Part.POSTGRES);
        Duration noticed = Findings.await("refusals", () -> allAnswer(replicas, 503));
        program.get("/me").assertExplainsOutage();
        Answer.assertOutagePage(employer.open("/sites"), EXPLANATION);
        topology.thaw(Part.POSTGRES);
        Duration recovery = Findings.await("answers", () -> allAnswer(replicas, 200));

        Findings.note(
                "PostgreSQL silent",
                "noticed after " + Findings.seconds(noticed),
                "serving again after " + Findings.seconds(recovery));
    }

    private static boolean allAnswer(List<Client> replicas, int status) {
        return replicas.stream().allMatch(replica -> replica.get("/me").status() == status);
    }
}
