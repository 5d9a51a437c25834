package vn.truongan.explanation;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.text.Language.ENGLISH;
import static vn.truongan.text.Language.VIETNAMESE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vn.truongan.regulation.DailyStays;
import vn.truongan.regulation.EvaluationCase;
import vn.truongan.regulation.Evaluator;
import vn.truongan.regulation.RandomSurvey;
import vn.truongan.regulation.Shorthand;
import vn.truongan.regulation.Stay;
import vn.truongan.regulation.Uncertainty;
import vn.truongan.text.Language;
import vn.truongan.text.Message;

class ExplanationTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            180 min; S 3-30 48.6 µW/cm2 | 48,6 µW/cm² cho phép 120 phút mỗi ngày; hiện làm việc 180 phút.
            1440 min; S 900 1           | 100 µW/cm² cho phép 120 phút mỗi ngày; hiện làm việc 1440 phút.
            180 min; S 900 0.5; S 1800 <5 | 50 µW/cm² cho phép 120 phút mỗi ngày; hiện làm việc 180 phút.
            S 900 0.2                   | 20 µW/cm² chỉ cho phép 120 phút mỗi ngày, nhưng chưa rõ thời gian làm việc tại đây.
            E 27.12 80                  | Cường độ điện trường ở 27,12 MHz đo được 80 V/m, vượt giới hạn 61 V/m.
            H 100 0.3 µT                | Cường độ từ trường ở 100 MHz đo được 0,3 µT, vượt giới hạn 0,2 µT.
            E 27 45; E 100 45           | Điện trường: các số đo gộp lại bằng 109% mức cho phép, tức là vượt giới hạn.
            E 100 70 @1; E 100 90 @2    | Cường độ điện trường ở 100 MHz sau khi lấy trung bình là 80,62 V/m, vượt giới hạn 61 V/m.
            E 100 30.5                  | Trong giới hạn: cao nhất bằng 25% mức cho phép.
            480 min; E 900 10; S 900 0  | Tính theo cường độ trường đo ở 900 MHz, mật độ dòng năng lượng có thể tới 26,53 µW/cm², mức chỉ cho phép 120 phút mỗi ngày.
            source 1800; E 900 1        | Chưa có số đo trường nào bao hết tần số của nguồn phát ở 1,8 GHz.
            """)
    void saysWhyInOneSentence(String point, String sentence) {
        assertThat(explain(point).summary().in(VIETNAMESE)).isEqualTo(sentence);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            E 100 61.0001                      | is 61.0001 V/m, over the limit of 61 V/m
            E 100 61.0001 t0; E 100 61.0001 t9 | is 61.0001 V/m, over the limit of 61 V/m
            E 7 87.7143                        | is 87.7143 V/m, over the limit of 87.71 V/m
            E 9 68.223 @1; E 9 68.223 @2       | is 68.223 V/m, over the limit of 68.222 V/m
            H 0.6 2.6667                       | is 2.6667 A/m, over the limit of 2.66667 A/m
            S 900 5; S 1800 5.00001            | come to 100.0001% of
            480 min; S 900 10.00001 µW/cm2     | 10.00001 µW/cm² allows 120 minutes
            E 100 61.00000001                  | at most 100% of
            """)
    void roundingNeverHidesAFailure(String point, String phrase) {
        assertThat(explain(point).summary().in(ENGLISH)).contains(phrase);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            E 100 1                         |
            30 min; S 900 0.5               | advice_keep_stay
            180 min; S 900 0.5              | advice_shorten_stay
            180 min; S 900 0.5; S 1800 <5   | advice_shorten_stay advice_shorter_stay_certain
            job a; 70 min; S 900 1 & job a; 70 min; S 900 1 | advice_shorten_job
            E 100 80                        | advice_protect_now advice_measure_again
            NEAR; E 27 1                    | remedy_measure_h
            480 min; E 900 10; S 900 0.01   | advice_keep_stay remedy_equivalent
            30 min; S 900 1; E 100 80       | advice_protect_now advice_measure_again
            E 27 >1                         | remedy_wider_range
            """)
    void saysWhatToDo(String point, String keys) {
        assertThat(explain(point).advice().stream().map(Message::key).collect(Collectors.joining(" ")))
                .isEqualTo(Objects.toString(keys, ""));
    }

    @Test
    void neverCallsABanZeroMinutes() {
        assertThat(explain("E 100 80").notes())
                .map(note -> note.in(ENGLISH))
                .anyMatch(note -> note.endsWith("at which no one may stay."));
    }

    @Test
    void warnsWhereReadingsDisagree() {
        assertThat(explain("E 5 1; S 5 1000").warnings())
                .singleElement()
                .satisfies(warning -> assertThat(warning.in(ENGLISH)).contains("614 V/m, over the limit of 122.8 V/m"));
    }

    @Test
    void showsEachLineWithItsClause() {
        List<ExplainedCheck> checks =
                explain("60 min; S 900 <0.1 µW/cm2; E 1800 10").checks();

        assertThat(checks)
                .map(check -> check.title().in(ENGLISH))
                .containsExactly("Electric field", "Magnetic field", "Allowed time");
        assertThat(cells(checks.get(0).lines().get(0)).map(cell -> cell.in(ENGLISH)))
                .containsExactly(
                        "Power density at 900 MHz",
                        "< 0.1 µW/cm²",
                        "One reading",
                        "1000 µW/cm²",
                        "< 0.01%",
                        "QCVN 21:2016/BYT, Table 1, row 400 MHz – 300 GHz");
        assertThat(checks.get(2).lines().get(1).share().in(ENGLISH)).isEqualTo("equivalent to 26.53 µW/cm²");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            E 27 1; H 27 1             | Magnetic field; Electric field
            180 min; S 900 0.5         | Allowed time; Electric field; Magnetic field
            E 27 1; H 27 >0.1; E_PEAK 27 2000 | Peak electric field; Magnetic field; Electric field
            """)
    void showsTheFailingCheckFirst(String point, String titles) {
        assertThat(explain(point).checks())
                .map(check -> check.title().in(ENGLISH))
                .containsExactly(titles.split("; "));
    }

    @Test
    void explainsAnOverstayWithoutTheReadings() {
        List<Stay> stays = List.of(new Stay("A", "Tổ anten", 70, 120, 120), new Stay("B", "Tổ anten", 70, 120, 120));

        assertThat(Explanation.of(DailyStays.judge(stays).get(0)).in(VIETNAMESE))
                .isEqualTo(
                        "Nhóm “Tổ anten” được phép làm việc tổng cộng 120 phút mỗi ngày tại 2 vị trí bị giới hạn thời gian; hiện làm việc 140 phút.");
    }

    @Test
    void everyResultReadsInBothLanguages() {
        Stream.concat(
                        EvaluationCase.all().stream().map(EvaluationCase::evaluate),
                        RandomSurvey.first(1500)
                                .map(survey -> Evaluator.evaluate(
                                        survey.rules(), survey.points(), List.of(), new Uncertainty(1))))
                .flatMap(evaluation -> evaluation.points().stream())
                .flatMap(result -> messages(Explanation.of(result)))
                .forEach(ExplanationTest::assertReads);
    }

    static void assertReads(Message message) {
        for (Language language : Language.values()) {
            assertThat(message.in(language)).isNotBlank().doesNotContain("{", "null", "NaN", "∞", "  ", "< <", "> <");
        }
    }

    private static Stream<Message> messages(Explanation explanation) {
        List<Message> all = new ArrayList<>(List.of(explanation.summary()));
        Stream.of(explanation.advice(), explanation.warnings(), explanation.notes())
                .forEach(all::addAll);
        for (ExplainedCheck check : explanation.checks()) {
            Collections.addAll(all, check.title(), check.result());
            all.addAll(check.arithmetic());
            check.lines().stream().flatMap(ExplanationTest::cells).forEach(all::add);
        }
        return all.stream();
    }

    private static Stream<Message> cells(ExplainedCheck.Line line) {
        return Stream.of(line.channel(), line.value(), line.basis(), line.limit(), line.share(), line.clause());
    }

    private static Explanation explain(String point) {
        return Explanation.of(Shorthand.judge(point));
    }
}
