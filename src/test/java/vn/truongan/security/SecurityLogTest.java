package vn.truongan.security;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.jboss.logmanager.formatters.PatternFormatter;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vn.truongan.testing.Accounts;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.World;
import vn.truongan.web.Portal;

@PortalTest
class SecurityLogTest {

    private final List<Logger> logs = List.of(Logger.getLogger(""), Logger.getLogger(SecurityLog.CATEGORY));
    private final List<String> lines = new CopyOnWriteArrayList<>();
    private final Handler reader = new Handler() {
        @Override
        public void publish(LogRecord line) {
            lines.add(new PatternFormatter("%s%e").format(line));
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    };

    @Inject
    World world;

    @BeforeEach
    void listen() {
        logs.forEach(log -> log.addHandler(reader));
    }

    @AfterEach
    void stopListening() {
        logs.forEach(log -> log.removeHandler(reader));
    }

    @Test
    void aSessionAndWhatItWasRefusedAreLoggedBySubject() {
        String home = Portal.home(world.lab.id());
        String foreign = Portal.home(world.employer.id());

        Visitor visitor = world.anonymous().signIn(world.lab.login(), Accounts.PASSWORD);
        visitor.visit(home + "/sites/new");
        visitor.visit(foreign + "?q=private");
        visitor.post(home + "/instruments/new", Map.of());
        visitor.submit(visitor.open("/instruments/new"), Map.of("csrf-token", "guess"));
        visitor.visit("/sign-out");

        String subject = " subject=" + world.lab.caller().person().subject();
        String from = subject + " address=127.0.0.1 request=";
        assertThat(lines)
                .filteredOn(line -> line.contains(subject))
                .containsExactly(
                        "signed_in" + subject,
                        "forbidden" + from + "GET " + home + "/sites/new",
                        "not_found" + from + "GET " + foreign,
                        "form_refused" + from + "POST " + home + "/instruments/new",
                        "signed_out" + subject);
    }

    @Test
    void noLogHoldsASecretLinkOrAToken() {
        String secret = UUID.randomUUID().toString();
        String token = world.lab.api().token();
        String claims = token.split("\\.", -1)[1];

        for (String link : List.of("/feeds/%s/calendar.ics", "/check/%s", "/invitations/%s", "/confirm-address/%s")) {
            world.lab.pages().visit(link.formatted(secret));
        }
        given().auth().oauth2(token + "A").get(world.url + "/api/v1/me");

        assertThat(lines)
                .noneMatch(line -> line.contains(secret) || line.contains(claims))
                .anyMatch(line -> line.startsWith("not_found") && line.endsWith("GET /invitations/*"))
                .contains("unauthenticated subject=- address=127.0.0.1 request=GET /api/v1/me");
    }
}
