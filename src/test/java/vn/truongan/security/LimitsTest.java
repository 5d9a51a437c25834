package vn.truongan.security;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.testing.Api.expect;

import io.github.bucket4j.Bucket;
import io.restassured.http.ContentType;
import io.restassured.response.Response;
import io.vertx.core.json.JsonObject;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import vn.truongan.testing.Api;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.Visitor.Page;
import vn.truongan.testing.World;

@PortalTest
class LimitsTest {

    private static final String SHEET = Sheets.of("Desk,E,900,1,V/m");

    @Inject
    World world;

    @Inject
    Allowances allowances;

    @Inject
    FileRoom room;

    @Inject
    LimitsConfig limits;

    @Test
    void aSpentAddressGetsAPageThatSaysWhenToComeBackAndThoseSignedInGoOn() {
        Page refused = whileSpent(Rate.TOOLS, "127.0.0.1", () -> {
            assertThat(world.employer.pages().visit("/calculator").status()).isEqualTo(200);
            assertThat(world.anonymous().visit("/check").status()).isEqualTo(200);
            return world.anonymous().visit("/calculator/?lang=en");
        });

        assertThat(refused.status()).isEqualTo(429);
        assertThat(refused.text("main"))
                .contains("Send it again in " + refused.response().header("Retry-After") + " seconds");
        assertThat(world.anonymous().visit("/calculator").status()).isEqualTo(200);
    }

    @Test
    void aSpentCallerGetsProblemDetailsAndOthersAtItsAddressGoOn() {
        Api lab = world.lab.api();
        String claims =
                new String(Base64.getUrlDecoder().decode(lab.token().split("\\.", -1)[1]), StandardCharsets.UTF_8);

        Response refused = whileSpent(Rate.EVALUATIONS, new JsonObject(claims).getString("sub"), () -> {
            expect(200, evaluate(world.otherLab.api(), SHEET));
            expect(200, lab.get("/me"));
            return evaluate(lab, SHEET);
        });

        assertThat(expect(429, refused).getString("detail")).contains(refused.header("Retry-After") + " seconds");
        assertThat(refused.contentType()).startsWith("application/problem+json");
    }

    @Test
    void aLargeFileGivesItsRoomBackWhetherItIsReadOrRefused() {
        String padding = "\n".repeat(Demand.MEGABYTE / 2);

        expect(200, evaluate(world.lab.api(), SHEET + padding));
        expect(422, evaluate(world.lab.api(), "nothing" + padding));

        assertThat(room.enter(limits.megabytesAtOnce(), Duration.ofSeconds(30))).isTrue();
        try {
            assertThat(room.enter(1, Duration.ZERO)).isFalse();
            expect(200, evaluate(world.lab.api(), SHEET));
        } finally {
            room.leave(limits.megabytesAtOnce());
        }
    }

    @Test
    void aRouteThatTakesNoFileTakesNoLargeBody() {
        Response refused = world.employer.api().post("/sites", Map.of("name", "a".repeat(4 * Demand.MEGABYTE)));

        assertThat(expect(413, refused).getString("detail")).contains("4 MB");
    }

    private static Response evaluate(Api api, String file) {
        return api.request()
                .contentType(ContentType.BINARY)
                .body(file.getBytes(StandardCharsets.UTF_8))
                .post("/evaluations");
    }

    /** Overdrawn by minutes, so that no refill can come in between. */
    private <T> T whileSpent(Rate rate, String client, Supplier<T> work) {
        Bucket bucket = allowances.bucket(rate, client);
        bucket.consumeIgnoringRateLimits(5L * rate.perMinute(limits));
        try {
            return work.get();
        } finally {
            bucket.reset();
        }
    }
}
