package vn.truongan.regulation;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.regulation.Verdict.COMPLIANT;
import static vn.truongan.regulation.Verdict.EXCEEDED;
import static vn.truongan.regulation.Verdict.INCONCLUSIVE;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DailyStaysTest {

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            exactly the allowance         | job a; 60 min; S 900 1 & job a; 60 min; S 900 1                 | COMPLIANT COMPLIANT
            a minute more                 | job a; 60 min; S 900 1 & job a; 61 min; S 900 1                 | EXCEEDED EXCEEDED
            jobs compare as names         | job Tổ Hòa; 60 min; S 900 1 & job tổ  hoà; 61 min; S 900 1      | EXCEEDED EXCEEDED
            without a job each is alone   | 100 min; S 900 1 & 100 min; S 900 1                             | COMPLIANT COMPLIANT
            unknown minutes are 1 or more | job a; 120 min; S 900 1 & job a; S 900 1                        | EXCEEDED EXCEEDED
            a weak field adds no minutes  | job a; 120 min; S 900 1 & job a; S 900 0.1                      | COMPLIANT COMPLIANT
            a doubtful one may            | job a; 120 min; S 900 1 & job a; 5 min; S 900 <1                | INCONCLUSIVE INCONCLUSIVE
            no stay at one fails the rest | job a; 1 min; S 900 1 & job a; 1 min; S 900 11 & job a; E 27 1  | EXCEEDED EXCEEDED COMPLIANT
            """)
    void addsUpAJobsLimitedStays(String rule, String points, String verdicts) {
        assertThat(Evaluator.evaluate(RuleSets.QCVN_21, Shorthand.points(points))
                        .points())
                .map(result -> result.verdict().name())
                .containsExactly(verdicts.split(" ", -1));
    }

    @Test
    void givesTheFiguresOfTheJudgementThatDecided() {
        List<Stay> stays = List.of(
                new Stay("over", null, 180, 120, 20),
                new Stay("doubtful", null, 60, 120, 20),
                new Stay("unknown", null, null, 120, 120),
                new Stay("weak", null, 600, 480, 480),
                new Stay("nothing", null, null, null, null));

        assertThat(DailyStays.judge(stays))
                .containsExactly(
                        new StayVerdict(EXCEEDED, 180, 120, null, 1, true),
                        new StayVerdict(INCONCLUSIVE, 60, 20, null, 1, true),
                        new StayVerdict(INCONCLUSIVE, 480, 120, null, 1, false),
                        new StayVerdict(COMPLIANT, 600, 480, null, 0, true),
                        new StayVerdict(COMPLIANT, 0, null, null, 0, false));
    }

    @Test
    void countsPointsFromEarlierSurveysWithoutJudgingThem() {
        Evaluation evaluation = Evaluator.evaluate(
                RuleSets.QCVN_21,
                Shorthand.points("job a; 15 min; S 900 1"),
                List.of(new Stay("earlier", "A", 10, 20, 20)));

        assertThat(evaluation.points())
                .map(result -> result.dailyTime().stay())
                .containsExactly(new StayVerdict(EXCEEDED, 25, 20, "a", 2, true));
    }

    @Test
    void aShorterStayDoesNotMakeUpForMissingEvidence() {
        PointResult result = Shorthand.judge("NEAR; 180 min; S 900 1");
        StayVerdict shorter =
                DailyStays.judge(List.of(result.stay().withWork(null, 120))).get(0);

        assertThat(result.onlyDailyTimeFailed()).isTrue();
        assertThat(shorter.verdict()).isEqualTo(COMPLIANT);
        assertThat(result.verdictWith(shorter)).isEqualTo(INCONCLUSIVE);
    }
}
