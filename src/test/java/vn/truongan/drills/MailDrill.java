package vn.truongan.drills;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.time.Duration;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import vn.truongan.local.DemoAccount;
import vn.truongan.testing.Api;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.Visitor;

@ExtendWith(WithTopology.class)
class MailDrill {

    @Test
    void anAlertWaitsForTheServerAndIsSentOnceThoughTwoReplicasTry(Topology topology) throws Exception {
        // Whoever has opened a page has an address on record.
        Visitor reader = topology.signIn(DemoAccount.EMPLOYER_2);
        Employer employer = new Employer(topology.client(DemoAccount.EMPLOYER_2));
        Lab lab = Lab.of(topology.client(DemoAccount.LAB));
        String name = "Drill " + UUID.randomUUID();
        String draft =
                employer.haveMeasured(employer.addSite(name).id(), lab, Api.today(), Sheets.of("Bàn,E,27.12,80,V/m"));

        topology.mail.stop();
        Answer issued = lab.issue(draft);
        issued.expect(200);
        Duration notice = Findings.await(
                "the notice", () -> reader.open("/notices").text("main").contains(name));
        Findings.await("a failed try", () -> isMailFailing(topology));
        topology.mail.start();
        Duration delay = Findings.await("the alert", () -> alertsOf(name, topology) > 0);
        Findings.await("an outbox with no failures", () -> !isMailFailing(topology));

        assertThat(alertsOf(name, topology)).isOne();
        Findings.note(
                "Mail server down",
                "issued in " + Findings.seconds(issued.took()),
                "notice after " + Findings.seconds(notice),
                "mail " + Findings.seconds(delay) + " after the server was back");
    }

    private static boolean isMailFailing(Topology topology) {
        return Client.anonymous(topology.url(Part.PORTAL_1))
                .bearing(topology.setting("TRUONGAN_METRICS_TOKEN"))
                .get("/q/metrics")
                .body()
                .lines()
                .anyMatch(line -> line.matches("truongan_outbox_failing [1-9].*"));
    }

    private static long alertsOf(String site, Topology topology) {
        return Stream.of(topology.mail.getReceivedMessages())
                .filter(mail -> tellsTheEmployerOf(site, mail))
                .count();
    }

    private static boolean tellsTheEmployerOf(String site, MimeMessage mail) {
        try {
            return mail.getAllRecipients()[0].toString().startsWith(DemoAccount.EMPLOYER_2.login() + "@")
                    && mail.getSubject().contains(site);
        } catch (MessagingException e) {
            throw new IllegalStateException(e);
        }
    }
}
