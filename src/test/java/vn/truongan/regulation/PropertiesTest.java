package vn.truongan.regulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What holds for any survey. A failure prints the survey with its seed. */
class PropertiesTest {

    @Test
    void theEngineAgreesWithTheStepsTakenWordForWord() {
        Set<Verdict> seen = EnumSet.noneOf(Verdict.class);
        RandomSurvey.first(Integer.getInteger("surveys.count", 4000)).forEach(survey -> {
            NaiveJudge naive = new NaiveJudge(survey.rules().id(), survey.points());
            List<PointResult> results = survey.evaluate().points();
            for (int i = 0; i < results.size(); i++) {
                MeasuredPoint point = survey.points().get(i);
                assertSame(
                        survey,
                        results.get(i),
                        naive.verdict(point),
                        naive.ratio(point, NaiveJudge.View.WRITTEN),
                        naive.allowedMinutes(point, NaiveJudge.View.WRITTEN));
                seen.add(results.get(i).verdict());
            }
        });
        assertThat(seen).containsExactly(Verdict.values());
    }

    @Test
    void theSlidingWindowEqualsABruteForceOneOnLongUnevenLogs() {
        Random random = new Random(6);
        for (int round = 0; round < 60; round++) {
            List<Reading> log = new ArrayList<>();
            Instant time = Shorthand.START;
            for (int i = 0; i < 400; i++) {
                time = time.plusMillis(random.nextInt(150) == 0 ? 400_000 : random.nextInt(40_000));
                Band band = Band.at(27 + random.nextInt(1 + round % 4));
                log.add(new Reading(Quantity.E, band, 90 * random.nextDouble(), Unit.V_PER_M, Bound.EXACT, null, time));
            }
            MeasuredPoint point = new MeasuredPoint("P", null, null, null, log, List.of());

            assertThat(Evaluator.evaluate(RuleSets.QCVN_21, List.of(point))
                            .points()
                            .get(0)
                            .ratio())
                    .isCloseTo(
                            new NaiveSum(reading -> Math.pow(reading.value() / 61, 2), 360).of(log),
                            withinPercentage(1e-8));
        }
    }

    @Test
    void theOrderOfReadingsChangesNothing() {
        RandomSurvey.first(1000).forEach(survey -> {
            RandomSurvey shuffled = survey.withReadings(readings -> {
                List<Reading> copy = new ArrayList<>(readings);
                Collections.shuffle(copy, new Random(survey.seed()));
                return copy;
            });
            assertThat(shuffled.evaluate()).as(survey::toString).isEqualTo(survey.evaluate());
        });
    }

    @Test
    void unitsChangeNothing() {
        RandomSurvey.first(1000).forEach(survey -> {
            Random random = new Random(survey.seed());
            List<PointResult> before = survey.evaluate().points();
            List<PointResult> after = survey.withReadings(readings -> readings.stream()
                            .map(reading -> inAnyUnit(reading, random))
                            .toList())
                    .evaluate()
                    .points();
            for (int i = 0; i < before.size(); i++) {
                PointResult expected = before.get(i);
                assertSame(survey, after.get(i), expected.verdict(), expected.ratio(), expected.allowedMinutesPerDay());
            }
        });
    }

    @Test
    void aHigherValueNeverImprovesAVerdict() {
        RandomSurvey.first(2000).forEach(survey -> {
            Random random = new Random(survey.seed());
            List<PointResult> before = survey.evaluate().points();
            List<PointResult> after = survey.withReadings(readings -> readings.stream()
                            .map(reading ->
                                    with(reading, reading.value() * (random.nextInt(4) == 0 ? 3 : 1), reading.unit()))
                            .toList())
                    .evaluate()
                    .points();
            for (int i = 0; i < before.size(); i++) {
                assertThat(after.get(i).verdict())
                        .as(survey::toString)
                        .isGreaterThanOrEqualTo(before.get(i).verdict());
            }
        });
    }

    @Test
    void aResultSaysWhatIsMissingOrWhatToMeasureAgain() {
        RandomSurvey.first(3000)
                .forEach(survey -> survey.evaluate().points().forEach(result -> {
                    if (result.verdict() == Verdict.EXCEEDED) {
                        assertThat(result.failedChannels())
                                .as(survey::toString)
                                .isNotEmpty()
                                .isSubsetOf(result.measuredChannels());
                    } else {
                        assertThat(result.failedChannels()).as(survey::toString).isEmpty();
                        assertThat(result.gaps().isEmpty())
                                .as(survey::toString)
                                .isEqualTo(result.verdict() == Verdict.COMPLIANT);
                    }
                }));
    }

    @Test
    void judgingTheStaysAgainEqualsJudgingTheReadingsAgain() {
        RandomSurvey.first(1000).forEach(survey -> {
            List<PointResult> results = survey.evaluate().points();
            List<StayVerdict> stays = DailyStays.judge(results.stream()
                    .map(result -> result.stay().withWork("new", 15))
                    .toList());
            List<MeasuredPoint> changed = survey.points().stream()
                    .map(point ->
                            new MeasuredPoint(point.name(), 15, point.zone(), "new", point.readings(), point.sources()))
                    .toList();

            assertThat(IntStream.range(0, results.size())
                            .mapToObj(i -> results.get(i).verdictWith(stays.get(i))))
                    .as(survey::toString)
                    .isEqualTo(Evaluator.evaluate(survey.rules(), changed).points().stream()
                            .map(PointResult::verdict)
                            .toList());
        });
    }

    private static void assertSame(
            RandomSurvey survey, PointResult result, Verdict verdict, double ratio, Integer minutes) {
        Supplier<String> where = () -> result.point() + " of " + survey;
        assertThat(result.ratio()).as(where).isCloseTo(ratio, withinPercentage(1e-7));
        assertThat(result.allowedMinutesPerDay()).as(where).isEqualTo(minutes);
        assertThat(result.verdict()).as(where).isEqualTo(verdict);
    }

    private static Reading inAnyUnit(Reading reading, Random random) {
        Unit unit = RandomSurvey.pick(
                random,
                Stream.of(Unit.values())
                        .filter(any -> any.fits(reading.quantity()))
                        .toList());
        return with(reading, unit.fromBase(reading.baseValue()), unit);
    }

    private static Reading with(Reading reading, double value, Unit unit) {
        return new Reading(
                reading.quantity(), reading.band(), value, unit, reading.bound(), reading.position(), reading.time());
    }
}
