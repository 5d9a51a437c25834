package vn.truongan.calculator;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.inject.Inject;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import vn.truongan.regulation.Quantity;
import vn.truongan.regulation.Unit;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.Visitor.Page;
import vn.truongan.testing.World;
import vn.truongan.text.Language;
import vn.truongan.text.Message;

@PortalTest
class CalculatorPagesTest {

    private static final String CODAN = "quantity1=S&frequency1=3-30&value1=48,6&unit1=uW/cm2&minutesPerDay1=180";

    @Inject
    World world;

    @Test
    void explainsAVerdictFromTheAddressAlone() {
        Page page = open(CODAN);

        assertThat(page.text("#verdict .verdict-word")).isEqualTo("Không đạt");
        assertThat(page.text("#points")).contains("48,6 µW/cm² cho phép 120 phút mỗi ngày; hiện làm việc 180 phút");
        assertThat(page.html().selectFirst(".working .entry").text())
                .contains("Thời gian tiếp xúc cho phép", "Không đạt");
        assertThat(page.text(".working a[href=/rules#I2]")).isEqualTo("I2 – Đơn vị của Bảng 2");
        assertThat(page.html().select("#limit-charts .plot .marker-FAILED")).hasSize(1);
        assertThat(page.html().select("#comparison tbody td")).hasSize(8);
        assertThat(page.html().select("[style], script")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"vi", "en"})
    void examplesAreOneClickAwayAndSurviveTheForm(String language) {
        Visitor visitor = world.anonymous();
        List<String> verdicts = new ArrayList<>();
        for (String link : visitor.visit("/calculator?lang=" + language)
                .html()
                .select(".examples a")
                .eachAttr("href")) {
            Page example = visitor.visit(link);
            Page sentAgain = visitor.visit("/calculator?" + query(example));
            assertThat(sentAgain.text("#points")).isNotBlank().isEqualTo(example.text("#points"));
            verdicts.add(example.html().selectFirst("#verdict").className());
        }

        assertThat(verdicts)
                .map(classes -> classes.replace("verdict is-", ""))
                .containsExactly("EXCEEDED", "COMPLIANT", "INCONCLUSIVE", "EXCEEDED");
    }

    @Test
    void aRowWithNoPointJoinsThePointAbove() {
        Page page = open("point1=A&" + row(1, "27", "45") + row(2, "100", "45") + "point4=B&" + row(4, "100", "45"));

        assertThat(page.html().select("#points > ul > li > .entry").eachText()).containsExactly("A Không đạt", "B Đạt");
    }

    @Test
    void anotherRuleSetIsShownBesideTheRegulationsVerdict() {
        Page page = open(CODAN + "&ruleSet=fcc-occupational&lang=en");

        assertThat(page.text("#verdict")).contains("FCC", "Compliant", "for reference only");
        assertThat(page.text("#deciding")).contains("QCVN 21", "Exceeded");
    }

    @Test
    void aSharedNumberKeepsTheLanguageItWasTypedIn() {
        assertThat(open(row(1, "100", "70,125") + "typedIn=vi&lang=en").text("#points"))
                .contains("70.125 V/m");
    }

    @Test
    void addsRowsWithoutJudgingOrLosingAnything() {
        Page first = open(row(1, "100", "oops"));
        Page more = open(query(first) + "&rows="
                + first.html().select("button[name=rows]").val());

        assertThat(more.status()).isEqualTo(200);
        assertThat(more.html().select("fieldset.reading")).hasSize(6);
        assertThat(more.html().select("#value1").val()).isEqualTo("oops");
        assertThat(open("rows=999").html().select("fieldset.reading, button[name=rows]"))
                .hasSize(TypedGrid.MAX_ROWS);
    }

    @Test
    void namesEachRowAndFieldAtFaultAndKeepsWhatWasTyped() {
        Page page = open(row(1, "30-3", "5") + row(2, "100", "-5") + "time2=%3Cb%3E&lang=en");

        assertThat(page.status()).isEqualTo(422);
        assertThat(page.html().select(".fault-summary a").eachAttr("href"))
                .containsExactly("#frequency1", "#value2", "#time2");
        assertThat(page.text(".fault-summary a[href=#value2]")).contains("Row 2", "Value");
        assertThat(page.html().select("[aria-invalid]").eachAttr("value")).containsExactly("30-3", "-5", "<b>");
        assertThat(page.html().select("details[open] #time2")).hasSize(1);
        assertThat(page.html().select("#verdict")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"value13=999", "value0=999", "value01=999", "value1=999", "ruleSet=none", "value2=999"})
    void neverJudgesPartOfWhatWasSent(String extra) {
        Page page = open(row(1, "100", "1") + extra);

        assertThat(page.status()).isEqualTo(422);
        assertThat(page.html().select("#verdict")).isEmpty();
        assertThat(page.html().select(".fault-summary a").eachAttr("href"))
                .isNotEmpty()
                .allSatisfy(target -> assertThat(page.html().select(target)).hasSize(1));
    }

    @ParameterizedTest
    @EnumSource(Unit.class)
    void takesEveryQuantityAndUnitThatItOffers(Unit unit) {
        for (Quantity quantity : Stream.of(Quantity.values()).filter(unit::fits).toList()) {
            Page page = open("frequency1=27&value1=1&quantity1=" + quantity + "&unit1=" + encode(unit.symbol()));

            assertThat(page.text("#limit-charts h3"))
                    .as(page.text(".fault-summary"))
                    .contains(Message.label(quantity).in(Language.VIETNAMESE), unit.symbol());
        }
    }

    @Test
    void theFullestGridFitsInAnAddress() {
        Page full = open("rows=" + TypedGrid.MAX_ROWS);
        for (Element box : full.html().select("input[maxlength]")) {
            box.val("ữ".repeat(Integer.parseInt(box.attr("maxlength"))));
        }
        for (Element list : full.html().select("select")) {
            list.select("option").removeAttr("selected");
            Collections.max(
                            list.select("option"),
                            Comparator.comparingInt(
                                    option -> encode(option.val()).length()))
                    .attr("selected", true);
        }

        Page answer = open(query(full) + "&rows=12&lang=en");

        assertThat(answer.html().select("#job" + TypedGrid.MAX_ROWS).val()).startsWith("ữữữ");
    }

    private Page open(String query) {
        return world.anonymous().visit("/calculator?" + query);
    }

    private static String row(int number, String frequency, String value) {
        return "quantity#=E&unit#=V/m&frequency#=%s&value#=%s&"
                .formatted(frequency, value)
                .replace("#", "" + number);
    }

    /** What a browser sends for the page's form. */
    private static String query(Page page) {
        return ((FormElement) page.html().selectFirst("#readings"))
                .formData().stream()
                        .map(field -> field.key() + "=" + encode(field.value()))
                        .collect(Collectors.joining("&"));
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }
}
