package vn.truongan.drills;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import vn.truongan.local.DemoAccount;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.Visitor.Page;

@ExtendWith(WithTopology.class)
class KeycloakDrill {

    private static final String EXPLANATION = "Dịch vụ đăng nhập hiện không phản hồi";
    private static final Duration SHORT_LIFE = Duration.ofSeconds(3);

    @Test
    void itIsKilledAndAReplicaStartsWithoutIt(Topology topology) throws Exception {
        Visitor recent = topology.signIn(DemoAccount.EMPLOYER);
        Visitor leaving = topology.signIn(DemoAccount.AUTHORITY);
        Visitor dueForRenewal = dueForRenewal(topology);
        Visitor stranger = new Visitor(topology.url());
        Client program = topology.client(DemoAccount.EMPLOYER);

        topology.kill(Part.KEYCLOAK);
        Duration noticed = Findings.await("refusals", () -> signInAnswers(topology, 503));

        assertThat(recent.open("/sites").status()).isEqualTo(200);
        program.get("/sites").expect(200);
        Answer.assertOutagePage(stranger.visit("/sign-in"), EXPLANATION);
        Answer.assertOutagePage(dueForRenewal.open("/orders"), EXPLANATION);
        assertThat(dueForRenewal.visit("/static/theme.css").status()).isEqualTo(200);
        Answer.assertOutagePage(leaving.visit("/sign-out"), "Bạn đã rời hệ thống");
        assertThat(leaving.cookies().keySet()).noneMatch(name -> name.startsWith("q_session"));
        Client.anonymous(topology.url())
                .send("POST", Client.TOKEN_PATH, Client.FORM, "")
                .assertExplainsOutage();

        topology.stop(Part.PORTAL_1, Part.PORTAL_2);
        Duration start = topology.start(Part.PORTAL_1);
        assertThat(stranger.visit("/calculator").status()).isEqualTo(200);
        // The page is the proxy's if it tried the stopped replica last.
        Answer.assertOutagePage(recent.open("/sites"), "Hệ thống tạm gián đoạn");
        program.get("/sites").assertExplainsOutage();

        topology.start(Part.KEYCLOAK);
        Duration recovery =
                Findings.await("the API", () -> program.get("/sites").isSuccess());
        assertGoesOn(dueForRenewal);
        assertThat(topology.signIn(DemoAccount.LAB_2).open("").status()).isEqualTo(200);
        Findings.note(
                "Keycloak killed",
                "noticed after " + Findings.seconds(noticed),
                "a replica started without it in " + Findings.seconds(start),
                "serving again after " + Findings.seconds(recovery));
    }

    @Test
    void itFallsSilent(Topology topology) throws Exception {
        Visitor dueForRenewal = dueForRenewal(topology);

        topology.freeze(Part.KEYCLOAK);
        long began = System.nanoTime();
        Answer.assertOutagePage(dueForRenewal.open("/orders"), EXPLANATION);
        Duration first = Findings.since(began);
        began = System.nanoTime();
        Answer.assertOutagePage(dueForRenewal.open("/orders"), EXPLANATION);
        Duration second = Findings.since(began);
        topology.thaw(Part.KEYCLOAK);
        Duration recovery = Findings.await("signing in", () -> signInAnswers(topology, 302));

        assertGoesOn(dueForRenewal);
        Findings.note(
                "Keycloak silent",
                "first request refused after " + Findings.seconds(first),
                "the next after " + Findings.seconds(second),
                "serving again after " + Findings.seconds(recovery));
    }

    /** With Keycloak's own cookies gone, only the portal's session can have let them in. */
    private static void assertGoesOn(Visitor visitor) {
        visitor.cookies().keySet().removeIf(name -> name.startsWith("KEYCLOAK_"));
        Page page = visitor.open("/orders");
        assertThat(page.status()).isEqualTo(200);
        assertThat(page.url()).endsWith("/orders");
    }

    private static boolean signInAnswers(Topology topology, int status) {
        return Stream.of(Part.PORTAL_1, Part.PORTAL_2)
                .allMatch(replica ->
                        Client.anonymous(topology.url(replica)).get("/sign-in").status() == status);
    }

    /** Someone whose token has run out, as each does after five minutes. */
    private static Visitor dueForRenewal(Topology topology) throws InterruptedException {
        Client keycloak = Client.anonymous(topology.url(Part.KEYCLOAK));
        String signIn = "grant_type=password&client_id=admin-cli&username=admin&password="
                + topology.setting("KC_BOOTSTRAP_ADMIN_PASSWORD");
        Client admin = keycloak.bearing(
                keycloak.send("POST", "/realms/master/protocol/openid-connect/token", Client.FORM, signIn)
                        .expect(200)
                        .required("access_token")
                        .asText());
        long usualLife = admin.read("/admin/realms/truongan")
                .required("accessTokenLifespan")
                .asLong();
        setTokenLife(admin, SHORT_LIFE.toSeconds());
        try {
            Visitor visitor = topology.signIn(DemoAccount.LAB);
            Thread.sleep(SHORT_LIFE.plusSeconds(1).toMillis());
            return visitor;
        } finally {
            setTokenLife(admin, usualLife);
        }
    }

    private static void setTokenLife(Client admin, long seconds) {
        admin.send("PUT", "/admin/realms/truongan", Client.JSON, "{\"accessTokenLifespan\": " + seconds + "}")
                .expect(204);
    }
}
