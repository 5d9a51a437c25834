package vn.truongan.explanation;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.text.Language.VIETNAMESE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.Channel;
import vn.truongan.regulation.CheckKind;
import vn.truongan.regulation.Gap;
import vn.truongan.regulation.Interpretation;
import vn.truongan.regulation.LimitTable;
import vn.truongan.regulation.Quantity;
import vn.truongan.regulation.RuleSet;
import vn.truongan.regulation.RuleSets;
import vn.truongan.regulation.Shorthand;
import vn.truongan.regulation.Verdict;
import vn.truongan.regulation.Zone;
import vn.truongan.text.Message;

class WordingTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            27.12    | 27,12 MHz
            3-30     | 3 – 30 MHz
            0.1-3000 | 100 kHz – 3 GHz
            0.065    | 65 kHz
            2450     | 2,45 GHz
            """)
    void writesABand(String band, String written) {
        assertThat(Wording.band(Shorthand.band(band)).in(VIETNAMESE)).isEqualTo(written);
    }

    @Test
    void writesAReadingAsItWasTyped() {
        assertThat(Wording.value(Shorthand.reading("S 900 <0.1 µW/cm2")).in(VIETNAMESE))
                .isEqualTo("< 0,1 µW/cm²");
    }

    @Test
    void shortensALongList() {
        List<Band> bands = IntStream.rangeClosed(1, 9).mapToObj(Band::at).toList();

        assertThat(Wording.bands(bands).in(VIETNAMESE)).endsWith("5 MHz; 6 MHz và 3 mục khác");
    }

    @Test
    void writesATableAsItIsPrinted() {
        LimitTable table = RuleSets.byId("fcc-public").orElseThrow().tables().get(0);

        assertThat(table.rows())
                .map(row -> row.cells().stream()
                        .map(cell -> RuleWording.cell(cell).in(VIETNAMESE))
                        .collect(Collectors.joining(" ")))
                .containsExactly("614 1,63 100", "824/f 2,19/f 180/f²", "27,5 0,073 0,2", "– – f/1500", "– – 1");
    }

    @Test
    void everyLabelAndRuleSetReadsInBothLanguages() {
        List<Message> all = new ArrayList<>();
        Stream.<Enum<?>[]>of(
                        Verdict.values(), Quantity.values(), Zone.values(), CheckKind.values(), Interpretation.values())
                .flatMap(Arrays::stream)
                .forEach(constant -> all.add(Message.label(constant)));
        for (Interpretation each : Interpretation.values()) {
            Collections.addAll(all, RuleWording.text(each), RuleWording.applied(each), RuleWording.why(each));
        }
        for (Gap.Kind kind : Gap.Kind.values()) {
            Gap gap = new Gap(kind, List.of(new Channel(Quantity.E, Band.at(27))), List.of());
            Collections.addAll(all, GapWording.why(gap), GapWording.remedy(gap));
        }
        for (RuleSet rules : RuleSets.all()) {
            Collections.addAll(all, RuleWording.name(rules.id()), RuleWording.particulars(rules.id()));
            rules.fieldAveraging().forEach(averaging -> all.add(RuleWording.averaging(averaging)));
            rules.tables().stream()
                    .flatMap(table -> table.rows().stream())
                    .flatMap(row -> row.cells().stream())
                    .forEach(cell -> all.add(RuleWording.cell(cell)));
        }
        assertThat(all).allSatisfy(ExplanationTest::assertReads);
    }
}
