package vn.truongan.security;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.config.SmallRyeConfigBuilder;
import java.time.Duration;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RatesTest {

    @ParameterizedTest
    @CsvSource({
        "GET /calculator, TOOLS",
        "GET /estimator, TOOLS",
        "GET /check/ABCD, LINKS",
        "GET /feeds/s/calendar.ics, LINKS",
        "POST /invitations/s, LINKS",
        "POST /sign-up, SIGN_UPS",
        "POST /o/1/settings/invitations/new, SIGN_UPS",
        "POST /api/v1/evaluations, EVALUATIONS",
        "POST /api/v1/orders/1/surveys, UPLOADS",
        "POST /api/v1/sites/1/results, UPLOADS",
        "POST /api/v1/surveys/1/files, UPLOADS",
        "POST /api/v1/surveys/1/confirm, UPLOADS",
        "POST /api/v1/register/imports, UPLOADS",
        "POST /api/v1/register/imports/1/apply, UPLOADS",
        "GET /o/1/uploads/2, UPLOADS",
        "GET /o/1/sites.csv, EXPORTS",
        "GET /api/v1/surveys/1/report.pdf, EXPORTS",
        "POST /o/1/settings/export, EXPORTS",
        "POST /api/v1/export, EXPORTS",
        "GET /o/1/sites,",
        "POST /api/v1/sites,",
        "POST /api/v1/surveys/1/issue,"
    })
    void eachRequestCountsTowardsItsOwnRateOrNone(String line, Rate rate) {
        assertThat(Rate.of(new Demand(line, false, OptionalLong.of(0))).orElse(null))
                .isEqualTo(rate);
    }

    @Test
    void aFileCountsByItsSizeAndOneOfUnknownSizeNeedsTheMostRoom() {
        Demand small = new Demand("POST /o/1/orders/2", true, OptionalLong.of(5_000));
        Demand large = new Demand("POST /o/1/orders/2", true, OptionalLong.of(10 << 20));

        assertThat(Rate.of(small)).contains(Rate.UPLOADS);
        assertThat(small).returns(1L, Demand::cost).returns(0, Demand::megabytes);
        assertThat(large).returns(41L, Demand::cost).returns(10, Demand::megabytes);
        assertThat(new Demand("POST /api/v1/evaluations", false, OptionalLong.empty()).megabytes())
                .isEqualTo(50);
    }

    @Test
    void theDefaultsTakeAScriptsBurst() {
        Allowances allowances = new Allowances(limits("tools", 1));

        assertThat(IntStream.range(0, 3000))
                .allMatch(i -> allowances.take(Rate.UPLOADS, "lab", 1).isEmpty()
                        && allowances.take(Rate.EVALUATIONS, "lab", 2).isEmpty());
    }

    @Test
    void aLimitHoldsForOneClientAndLetsAnyOneFileThrough() {
        Allowances allowances = new Allowances(limits("uploads", 2));

        assertThat(allowances.take(Rate.UPLOADS, "one", 200)).isEmpty();
        assertThat(allowances.take(Rate.UPLOADS, "one", 2).orElseThrow())
                .isBetween(Duration.ZERO, Duration.ofMinutes(1));
        assertThat(allowances.take(Rate.UPLOADS, "another", 1)).isEmpty();
    }

    @Test
    void zeroLiftsALimit() {
        FileRoom room = new FileRoom(limits("megabytes-at-once", 0));

        assertThat(new Allowances(limits("exports", 0)).take(Rate.EXPORTS, "one", 9999))
                .isEmpty();
        assertThat(IntStream.range(0, 3)).allMatch(i -> room.enter(50, Duration.ZERO));
    }

    @Test
    void twoOfTheLargestFilesAreNeverParsedAtOnce() {
        FileRoom room = new FileRoom(limits("tools", 1));

        assertThat(room.enter(50, Duration.ZERO)).isTrue();
        assertThat(room.enter(50, Duration.ZERO)).isFalse();
        assertThat(room.enter(10, Duration.ZERO)).isTrue();
        room.leave(50);
        assertThat(room.enter(50, Duration.ZERO)).isTrue();
    }

    @Test
    void anIpv6NetworkIsOneClient() {
        assertThat(Clients.network("2001:db8:0:1::1"))
                .isEqualTo(Clients.network("2001:db8:0:1:ffff::2"))
                .isNotEqualTo(Clients.network("2001:db8:0:2::1"));
        assertThat(Clients.network("::ffff:192.0.2.1")).isNotEqualTo(Clients.network("::ffff:192.0.2.2"));
    }

    private static LimitsConfig limits(String name, int value) {
        return new SmallRyeConfigBuilder()
                .withMapping(LimitsConfig.class)
                .withDefaultValue("truongan.limits." + name, Integer.toString(value))
                .build()
                .getConfigMapping(LimitsConfig.class);
    }
}
