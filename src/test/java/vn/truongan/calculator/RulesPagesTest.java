package vn.truongan.calculator;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.inject.Inject;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vn.truongan.regulation.Interpretation;
import vn.truongan.regulation.RuleSet;
import vn.truongan.regulation.RuleSets;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Visitor.Page;
import vn.truongan.testing.World;

@PortalTest
class RulesPagesTest {

    @Inject
    World world;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            qcvn-21            | 1 – 10 MHz 614/f 1.6/f –
            qcvn-21            | 100 kHz – 100 MHz I3 200 100 I4 100
            qcvn-21            | up to 100 µW/cm² I2 120 minutes
            qcvn-21-as-printed | 100 kHz – 100 MHz 200f 100 –
            fcc-public         | 1.34 – 30 MHz 824/f 2.19/f 180/f²
            """)
    void printsTheEnginesTables(String ruleSet, String row) {
        Page page = world.anonymous().visit("/rules?lang=en");

        assertThat(page.html().getElementById(ruleSet).select("tbody tr").eachText())
                .contains(row);
    }

    @ParameterizedTest
    @CsvSource({"vi, phương pháp đo chưa được đối chiếu", "en, were not checked against the enacted text"})
    void saysWhatWasNotCheckedAndAnchorsAllThatResultsLinkTo(String language, String admission) {
        Page page = world.anonymous().visit("/rules?lang=" + language);

        assertThat(page.text("#unchecked")).contains(admission);
        assertThat(page.html().select("[id]").eachAttr("id"))
                .containsAll(RuleSets.all().stream().map(RuleSet::id).toList())
                .containsAll(Stream.of(Interpretation.values()).map(Enum::name).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/calculator", "/estimator", "/rules", "/no-such-page"})
    void everyPageLinksToThePublicTools(String path) {
        assertThat(world.anonymous()
                        .visit(path)
                        .html()
                        .select("body > footer nav a")
                        .eachAttr("href"))
                .containsExactly("/guides", "/calculator", "/estimator", "/rules", "/check");
    }
}
