package vn.truongan.drills;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import vn.truongan.local.DemoAccount;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.Visitor.Page;

@ExtendWith(WithTopology.class)
class ReplicaDrill {

    @Test
    void oneIsKilledUnderWrites(Topology topology) throws Exception {
        try (var writers = new Writers(topology.url(), topology.url())) {
            writers.letThemWork();
            topology.kill(Part.PORTAL_1);
            writers.letThemWork();

            Findings.note("One replica killed", writers.audit(topology.url(), topology.url()));
            assertThat(writers.failures()).as("Only what it was serving").hasSizeLessThanOrEqualTo(Writers.AT_ONCE);
            writers.failures().forEach(Answer::assertExplainsOutage);
        }
    }

    @Test
    void oneIsStoppedUnderWrites(Topology topology) throws Exception {
        try (var writers = new Writers(topology.url(), topology.url())) {
            writers.letThemWork();
            topology.stop(Part.PORTAL_2);
            writers.letThemWork();

            Findings.note("One replica stopped", writers.audit(topology.url(), topology.url()));
            writers.failures().forEach(Answer::assertExplainsOutage);
        }
    }

    @Test
    void bothAreKilledUnderWrites(Topology topology) throws Exception {
        Visitor employer = topology.signIn(DemoAccount.EMPLOYER);
        Page form = employer.open("/sites/new");
        Map<String, String> typed = Map.of("name", "Typed " + UUID.randomUUID(), "province", "33", "address", "Mỹ Hào");
        try (var writers = new Writers(topology.url(), topology.url())) {
            writers.letThemWork();
            topology.kill(Part.PORTAL_1);
            topology.kill(Part.PORTAL_2);
            Answer.assertOutagePage(employer.open("/sites"), "Hệ thống tạm gián đoạn");
            Answer.assertOutagePage(employer.submit(form, typed), "Briefly unavailable");
            Duration start = topology.start(Part.PORTAL_1);
            writers.letThemWork();

            Findings.note(
                    "Both replicas killed",
                    writers.audit(topology.url(), topology.url()),
                    "next start " + Findings.seconds(start));
            assertThat(writers.failures()).isNotEmpty().allSatisfy(Answer::assertExplainsOutage);
        }
        assertThat(employer.submit(form, typed).text("main"))
                .as("The form, sent again")
                .contains(typed.get("name"));
    }

    /** The session, a form and an upload that awaits an answer all begin on one replica and end on the other. */
    @Test
    void oneIsLostInTheMiddleOfASession(Topology topology) throws Exception {
        Employer employer = new Employer(topology.client(DemoAccount.EMPLOYER));
        String site = employer.addSite("Drill " + UUID.randomUUID()).id();
        Lab program = Lab.of(topology.client(DemoAccount.LAB));
        String order = employer.order(site, program).id();
        topology.stop(Part.PORTAL_2);
        Visitor lab = topology.signIn(DemoAccount.LAB);
        Visitor arriving = new Visitor(topology.url());
        Page signInForm = arriving.visit("/sign-in");
        byte[] withNoFrequency = "Point;E (V/m)\nBàn;70".getBytes(UTF_8);
        Page question = lab.upload(
                lab.open("/orders/" + order), Map.of("instrumentId", program.instrumentId()), "a.csv", withNoFrequency);

        topology.kill(Part.PORTAL_1);
        topology.start(Part.PORTAL_2);

        Page preview = lab.submit(question, Map.of("frequency-1", "27,12 MHz"));
        assertThat(preview.text("#verdict")).as(preview.text("main")).contains("Không đạt");
        Page home = arriving.submit(
                signInForm, Map.of("username", DemoAccount.EMPLOYER.login(), "password", DemoAccount.PASSWORD));
        assertThat(home.text(".who")).contains(DemoAccount.EMPLOYER.fullName());
        Findings.note("A replica lost mid-session", "session, sign-in under way and upload all went on");
    }
}
