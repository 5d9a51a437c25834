package vn.truongan.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import jakarta.transaction.Status;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.Person;
import vn.truongan.tenancy.Role;
import vn.truongan.testing.Api;
import vn.truongan.testing.Moments;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.Visitor.Page;
import vn.truongan.testing.World;

/** What people are told when something is away. The drills take the services away for real. */
@PortalTest
class OutagesTest {

    @Inject
    World world;

    @Inject
    Moments moments;

    @Inject
    SignInWatch signIn;

    @ParameterizedTest(name = "{0}")
    @ValueSource(strings = {"immediate", "deferred"})
    void aConnectionLostInAStatementOrAtTheCommitIsAnOutageAndSavesNothing(String when) {
        Api api = world.employer.api();
        Visitor pages = world.employer.pages();
        Map<String, String> site = Map.of("name", "Severed " + when, "province", "33", "address", "Mỹ Hào");
        Page form = pages.open("/sites/new");
        moments.update("""
                create function sever() returns trigger language plpgsql as $$
                begin perform pg_terminate_backend(pg_backend_pid()), pg_sleep(5); return null; end $$;
                create constraint trigger sever after insert on event deferrable initially %s
                    for each row execute function sever()
                """.formatted(when));
        Response problem;
        Page page;
        try {
            problem = api.post("/sites", site);
            page = pages.submit(form, site);
        } finally {
            moments.update("drop function sever cascade");
        }

        assertThat(Api.expect(503, problem).getString("detail")).contains("cannot reach its records");
        assertThat(problem.contentType()).startsWith("application/problem+json");
        assertThat(problem.header("Retry-After")).isEqualTo("30");
        assertThat(page.status()).isEqualTo(503);
        assertThat(page.response().header("Retry-After")).isEqualTo("30");

        pages.submit(form, site);
        assertThat(api.get("/sites?q={words}", "severed " + when).jsonPath().getList("items"))
                .hasSize(1);
    }

    @Test
    void aTransactionThatCannotBeginDoesNotStayOnItsThread() {
        Caller unstorable = world.employer.caller().colleague(new Person("\0", "Nobody"), Role.VIEWER);

        int status = world.as(unstorable, () -> {
            assertThatThrownBy(() -> QuarkusTransaction.joiningExisting().run(() -> {}))
                    .hasStackTraceContaining("0x00");
            return QuarkusTransaction.getStatus();
        });

        assertThat(status).isEqualTo(Status.STATUS_NO_TRANSACTION);
    }

    @Test
    void nobodyIsSentToKeycloakWhileItIsAway() throws InterruptedException {
        Page refused;
        Page calculator;
        signIn.check(world.loginUrl + "/realms/absent");
        try {
            refused = world.anonymous().visit("/sign-in?lang=en");
            calculator = world.anonymous().visit("/calculator");
        } finally {
            signIn.check();
        }

        assertThat(refused.status()).isEqualTo(503);
        assertThat(refused.response().header("Retry-After")).isEqualTo("30");
        assertThat(refused.text("main")).contains("Briefly unavailable", "sign-in service does not answer");
        assertThat(calculator.status()).isEqualTo(200);
        assertThat(world.anonymous().visit("/sign-in").url()).startsWith(world.loginUrl);
    }

    @Test
    void aSignInThatKeycloakDoesNotConfirmIsExplained() {
        Visitor visitor = world.anonymous();
        String state = visitor.visit("/sign-in").url().replaceAll(".*[?&]state=([^&]+).*", "$1");

        Page page = visitor.visit("/sign-in?code=spent&state=" + state);

        assertThat(page.status()).isEqualTo(401);
        assertThat(page.text("main")).contains("Hãy đăng nhập lại");
    }

    @ParameterizedTest
    @CsvSource({
        "/calculator?point=B%C3%A, text/html",
        "/rules%zz, text/html",
        "/check?code={a|b}, text/html",
        "/api/v1/sites?q=100%, application/problem+json"
    })
    void anAddressThatIsNoUriIsExplained(String address, String type) throws IOException {
        String answer = sendAsItIs(address);

        assertThat(answer).contains(" 400 ", type).containsIgnoringCase("Content-Security-Policy");
        assertThat(Jsoup.parse(answer).text()).contains("Địa chỉ có ký tự không hợp lệ");
    }

    @Test
    void forwardedHeadersAreIgnoredUnlessAProxyIsNamed() throws IOException {
        assertThat(sendAsItIs("/sign-in")).contains("redirect_uri=http%3A");
    }

    /** HTTP clients would refuse such an address, or mend it. */
    private String sendAsItIs(String address) throws IOException {
        URI portal = URI.create(world.url);
        try (Socket socket = new Socket(portal.getHost(), portal.getPort())) {
            String request = "GET %s HTTP/1.0\r\nHost: %s\r\nX-Forwarded-Proto: https\r\n\r\n"
                    .formatted(address, portal.getAuthority());
            socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
