package vn.truongan.regulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleSetsTest {

    @Test
    void everyTableEqualsItsSecondTypingAtAndBetweenAllEdges() {
        List<Double> frequencies = NaiveLimits.EDGES.stream()
                .flatMap(edge -> Stream.of(edge * 0.99, edge, edge * 1.01))
                .filter(f -> f >= Band.MIN_MHZ && f <= Band.MAX_MHZ)
                .toList();
        List<Band> bands = frequencies.stream()
                .flatMap(from -> frequencies.stream().filter(to -> to >= from).map(to -> new Band(from, to)))
                .toList();
        for (RuleSet rules : RuleSets.all()) {
            for (Quantity quantity : Quantity.values()) {
                bands.forEach(band -> assertThat(
                                rules.limit(quantity, band).map(Limit::value).orElse(NaiveLimits.NONE))
                        .as("%s %s %s", rules.id(), quantity, band)
                        .isCloseTo(NaiveLimits.strictest(rules.id(), quantity, band), withinPercentage(1e-10)));
            }
        }
    }

    @Test
    void aLimitNamesItsTableAndRow() {
        assertThat(RuleSets.QCVN_21.limit(Quantity.I_BOTH_FEET, new Band(27, 900)))
                .contains(new Limit(
                        200,
                        Citation.table("QCVN 21:2016/BYT", "3"),
                        new Band(0.1, 100),
                        false,
                        List.of(Interpretation.I3)));
    }

    @ParameterizedTest
    @CsvSource({
        "qcvn-21, E, 900, 360",
        "qcvn-21, I_CONTACT, 27, 1",
        "qd-3733, H, 27, 30",
        "qd-3733, I_ONE_FOOT, 27, 360",
        "fcc-public, S, 900, 1800",
        "ieee-c95.1-2005-controlled, S, 3000, 360",
        "ieee-c95.1-2005-controlled, S, 100-10000, 98.19",
        "ieee-c95.1-2005-controlled, S, 300000, 10.03"
    })
    void averagesOverItsOwnWindow(String id, Quantity quantity, String band, double seconds) {
        Duration window = RuleSets.byId(id).orElseThrow().window(quantity, Shorthand.band(band));

        assertThat((double) window.toMillis() / 1000).isCloseTo(seconds, withinPercentage(0.1));
    }

    @Test
    void drawsTheLimitOverFrequency() {
        assertThat(RuleSets.QCVN_21.curve(Quantity.E))
                .contains(new LimitTable.Segment(new Band(1, 10), 614, 61.4))
                .map(LimitTable.Segment::band)
                .isSorted()
                .hasSize(5);
        assertThat(RuleSets.QCVN_21.curve(Quantity.SAR_1G)).isEmpty();
    }

    @Test
    void findsRuleSetsById() {
        assertThat(RuleSets.all())
                .allSatisfy(rules -> assertThat(RuleSets.byId(rules.id())).containsSame(rules));
        assertThat(RuleSets.byId("icnirp")).isEmpty();
    }
}
