package vn.truongan.calculator;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.inject.Inject;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vn.truongan.testing.Api;
import vn.truongan.testing.Party;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.Visitor.Page;
import vn.truongan.testing.World;

@PortalTest
class EstimatorPagesTest {

    @Inject
    World world;

    @Test
    void givesTheDistanceToTheLimitAndToEachStep() {
        // 40 W at 17 dBi is 159.53 W/m² at one metre.
        Page page = estimate("frequency=900&powerW=40&gainDbi=17&reflection=IGNORED&distanceM=5");

        assertThat(page.html().select("#estimate td strong").eachText())
                .containsExactly("4 m", "4 m", "12.7 m", "40 m");
        assertThat(page.text("#estimate")).contains("Not a verdict", "638.1 µW/cm²");
        assertThat(page.html().select(".verdict, .is-COMPLIANT, .is-EXCEEDED")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            frequency=900&powerW=1000                | 4 | 0
            frequency=900&powerW=1000&antennaSizeM=2 | 4 | 3
            frequency=27,12&powerW=1                 | 4 | 4
            frequency=1&powerW=1000                  | 1 | 1
            """)
    void warnsWhereTheFormulaDoesNotHold(String query, int distances, int inNearField) {
        Page page = estimate(query);

        assertThat(page.html().select("#estimate tbody tr")).hasSize(distances);
        assertThat(page.html().select("#estimate td .status")).hasSize(inNearField);
        assertThat(page.html().select("#near-field")).hasSize(Integer.signum(inNearField));
    }

    @Test
    void namesEveryBadFieldAndKeepsIt() {
        Page page =
                estimate("frequency=50Hz&powerW=-1&gainDbi=999&dutyPercent=0&reflection=x&antennaSizeM=y&distanceM=0");

        assertThat(page.status()).isEqualTo(422);
        assertThat(page.html().select(".fault-summary a").eachAttr("href"))
                .containsExactly(
                        "#frequency",
                        "#powerW",
                        "#gainDbi",
                        "#dutyPercent",
                        "#reflection",
                        "#antennaSizeM",
                        "#distanceM");
        assertThat(page.text(".fault-summary")).contains("QCVN 25:2016/BYT");
        assertThat(page.html().select("#gainDbi").val()).isEqualTo("999");
    }

    @Test
    void startsWithItsDefaultsAndNoEstimate() {
        Page page = world.anonymous().visit("/estimator");

        assertThat(page.html().select("#gainDbi, #dutyPercent, [checked]").eachAttr("value"))
                .containsExactly("2,15", "100", "REFLECTS");
        assertThat(page.html().select("#estimate, .fault-summary")).isEmpty();
    }

    @Test
    void aTransmittersPageEstimatesFromTheRegisterForThoseWhoMaySeeIt() {
        Api employer = world.employer.api();
        String site = employer.site("Trạm phát");
        String transmitter = employer.transmitter(site, 900, 900);
        employer.point(site, "Chân cột", 60, transmitter);
        employer.point(site, "Nhà xe", 60, employer.transmitter(site, 3, 30));
        String path = "/sites/" + site + "/transmitters/" + transmitter;
        Visitor owner = world.employer.pages();

        Page page = owner.open(path);
        assertThat(owner.open("/sites/" + site).html().select("a[href$=" + path + "]"))
                .hasSize(1);
        assertThat(page.text("#points .entry-title")).isEqualTo("Chân cột");
        assertThat(page.text("#estimate")).contains("125 W", "900 MHz", "2,05 m");
        assertThat(page.html().select("#assumed")).hasSize(1);

        Page typed = owner.open(path + "?gainDbi=22,15&powerW=1");
        assertThat(typed.html().selectFirst("#estimate td strong").text()).isEqualTo("20,5 m");
        assertThat(typed.html().select("#assumed")).isEmpty();
        assertThat(owner.open(path + "?dutyPercent=101").status()).isEqualTo(422);

        assertThat(world.authority.pages().open(path).status()).isEqualTo(200);
        for (Party stranger : List.of(world.otherEmployer, world.otherAuthority, world.lab, world.operator)) {
            assertThat(stranger.pages().open(path).status()).as("%s", stranger).isEqualTo(404);
        }
        assertThat(owner.open(path.replace(site, employer.site("Trạm khác"))).status())
                .isEqualTo(404);
    }

    private Page estimate(String query) {
        return world.anonymous().visit("/estimator?lang=en&" + query);
    }
}
