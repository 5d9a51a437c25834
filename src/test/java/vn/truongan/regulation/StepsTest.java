package vn.truongan.regulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static vn.truongan.regulation.Shorthand.judge;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The edges of each step, with answers that can be checked on paper. 10 W/m² is a share of 1. */
class StepsTest {

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a field is squared                   | E 100 30.5                                           | 0.25
            a peak is squared                    | I_PEAK 100 250                                       | 0.25
            power density is not                 | S 900 5                                              | 0.5
            repeats in a position: the highest   | S 900 2 @1; S 900 6 @1; S 900 2 @1.5                 | 0.4
            heights compare as numbers           | S 900 2 @1,5 m; S 900 6 @1.50M; S 900 0 @150 cm      | 0.6
            other positions compare as names     | S 900 2 @Góc  trái; S 900 6 @góc trái; S 900 0 @tâm  | 0.3
            no position, above the mean          | S 900 2 @1; S 900 4 @1.5; S 900 3.5                  | 0.35
            no position, below the mean          | S 900 2 @1; S 900 4 @1.5; S 900 1                    | 0.3
            currents are not averaged            | I_ONE_FOOT 27 50 @1; I_ONE_FOOT 27 0 @2              | 0.25
            a position makes a timed one a spot  | S 900 8 @1 t0; S 900 0 @1 t60                        | 0.8
            S counts in the magnetic check       | H 100 0.08; S 900 5                                  | 0.75
            the same band: the larger            | E 30-90 30.5; S 30-90 2                              | 0.25
            overlapping bands add                | E 30-90 30.5; S 30-91 2                              | 0.45
            kinds of current do not add          | I_ONE_FOOT 27 50; I_CONTACT 27 50                    | 0.25
            peaks neither add nor average        | E_PEAK 900 975 t0; E_PEAK 900 0 t1; E_PEAK 2800 975  | 0.25
            a pause of one window joins          | S 900 0 t0; S 900 0 t10; S 900 0 t20; S 900 9 t380   | 0.025
            a longer one splits                  | S 900 0 t0; S 900 0 t10; S 900 0 t20; S 900 9 t380.1 | 0.9
            the median of two steps is the mean  | S 900 0 t0; S 900 0 t10; S 900 6 t40                 | 0.2
            a window may end on an edge          | S 900 1 t0; S 900 10 t300; S 900 0 t480; S 900 0 t800 | 0.55
            a spot result is one more run        | S 900 2 t0; S 900 2 t60; S 900 7                     | 0.7
            before its first sample: own result  | S 900 4 t0; S 900 0 t60; S 1800 2 t60                | 0.4
            a sample is held to the run's end    | S 900 0 t0; S 900 4 t60; S 1800 0 t0; S 1800 0 t60; S 1800 0 t120; S 1800 0 t180 | 0.3
            but not into the next run            | S 900 4 t0; S 900 0 t60; S 1800 5 t9000              | 0.7
            the spot run takes a channel's spots | S 900 1; S 900 6 t0; S 1800 5; S 1800 0 t0           | 0.6
            a reading with no limit joins no run | S 900 0 t0; S 900 0 t10; S 5 1 t300; S 900 9 t600    | 0.9
            """)
    void combinesReadingsIntoARatio(String rule, String point, double ratio) {
        assertThat(judge(point).ratio()).isCloseTo(ratio, within(ratio * 1e-12));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            within the tolerance of a step     | S 900 10.000000001 µW/cm2          | 480
            beyond it                          | S 900 10.0000001 µW/cm2            | 120
            just over the second step          | S 900 100.01 µW/cm2                | 20
            just over the last                 | S 900 1000.01 µW/cm2               | 0
            10 MHz counts, though it has no limit | S 10 50 µW/cm2                  | 120
            below 10 MHz nothing does          | FAR; S 9.99 5; E 9.99 50           |
            sources add                        | S 900 6 µW/cm2; S 1800 6 µW/cm2    | 120
            300 MHz is not above 300 MHz       | E 300 10                           |
            a band that reaches above it       | E 0.1-301 10                       | 120
            of E and H the larger stands in    | E 900 1; H 900 0.1                 | 20
            nothing stands in in the near field | NEAR; E 900 10; H 900 0.1         |
            S at another band does not displace | E 900 10; S 900-901 0             | 120
            a bound is shown as written        | S 900 <50 µW/cm2                   | 120
            a log gives its worst window       | S 900 0.18 t0; S 900 0 t60         | 480
            """)
    void findsTheAllowedMinutes(String rule, String point, Integer minutes) {
        assertThat(judge(point).allowedMinutesPerDay()).isEqualTo(minutes);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            within the tolerance              | E 100 61.00000001                         | COMPLIANT    |
            beyond it                         | E 100 61.0000001                          | EXCEEDED     |
            touching counts as overlap        | E 3-5 1; S 5 1                            | COMPLIANT    |
            a miss does not                   | E 3-5 1; S 5.01 1                         | INCONCLUSIVE | FIELD_NOT_MEASURED
            a peak current needs a field      | I_PEAK 27 1; I_ONE_FOOT 27 1              | INCONCLUSIVE | FIELD_NOT_MEASURED
            SAR has no limit of its own       | SAR_1G 900 1                              | INCONCLUSIVE | NOTHING_WITH_A_LIMIT
            but any reading beside it will do | SAR_1G 900 1; I_CONTACT 900 1             | COMPLIANT    |
            S is not enough in the near field | NEAR; S 900 0.01                          | INCONCLUSIVE | NEAR_FIELD_NEEDS_E NEAR_FIELD_NEEDS_H
            a current is                      | NEAR; I_CONTACT 27 1                      | COMPLIANT    |
            H alone below 1 MHz               | H 0.5-0.999 0.1                           | INCONCLUSIVE | LOW_FREQUENCY_NEEDS_E
            H alone reaching 1 MHz            | H 0.5-1 0.1                               | COMPLIANT    |
            two probes cover a source         | source 3-30; E 1-10 1; H 10-30 0.01       | COMPLIANT    |
            unless they leave a gap           | source 3-30; E 1-10 1; H 11-30 0.01       | INCONCLUSIVE | SOURCE_NOT_COVERED
            a current covers none             | source 27; I_CONTACT 27 1                 | INCONCLUSIVE | SOURCE_NOT_COVERED
            nor does S without a limit        | source 5; E 3 1; S 3-5 0                  | INCONCLUSIVE | SOURCE_NOT_COVERED
            nothing measured                  | 480 min                                   | INCONCLUSIVE | NO_READINGS
            a floor that tips the sum         | E 27 50; E 100 <50                        | INCONCLUSIVE | METER_FLOOR_TOO_HIGH
            a floor that tips the step        | 480 min; S 900 <0.2                       | INCONCLUSIVE | METER_FLOOR_TOO_HIGH
            one overloaded sample             | E 27 1 t0; E 27 >2 t1; E 27 1 t2          | INCONCLUSIVE | METER_OVER_RANGE
            an overload that has no limit     | E 5 1; S 5 >1                             | COMPLIANT    |
            an overload in the daily time only | 5 min; E 10 1; S 10 >0.01                | INCONCLUSIVE | METER_OVER_RANGE
            unknown minutes                   | S 900 0.2                                 | INCONCLUSIVE | MINUTES_UNKNOWN
            even one minute is too many       | E 10 1; S 10 11                           | EXCEEDED     |
            E contradicts S                   | 480 min; E 900 10; S 900 0.01             | INCONCLUSIVE | EQUIVALENT_LIMITS_STAY
            but not up to 300 MHz             | 480 min; E 300 10; S 300 0.01             | COMPLIANT    |
            unless in the far field           | FAR; 480 min; E 300 10; S 300 0.01        | INCONCLUSIVE | EQUIVALENT_LIMITS_STAY
            doubt at another point of the job | job a; 60 min; S 900 0.5 & job a; 9 min; S 900 <5 | INCONCLUSIVE | JOB_UNDECIDED
            minutes unknown at another        | job a; 60 min; S 900 0.5 & job a; S 900 0.5 | INCONCLUSIVE | MINUTES_UNKNOWN
            """)
    void reachesAVerdictAndSaysWhatIsMissing(String rule, String point, Verdict verdict, String gaps) {
        PointResult result = judge(point);

        assertThat(result.verdict()).isEqualTo(verdict);
        assertThat(names(result.gaps().stream().map(Gap::kind))).isEqualTo(Objects.toString(gaps, ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            S 900 0.01 @0.5; S 900 0.01 @1; S 900 0.01 @1.5 |
            S 900 0.01 @0.5; S 900 0.01 @1                  | FEWER_THAN_THREE_HEIGHTS
            S 900 0.01 t0; S 900 0.01 t180                  |
            S 900 0.01 t0; S 900 0.01 t179                  | SHORT_LOG
            E 300 1 t0; E 300 1 t180                        | H_NOT_MEASURED
            H 100 0.1 t0; H 100 0.1 t180                    | EQUIVALENT_WOULD_LIMIT_STAY
            I_CONTACT 3-30 1; I_CONTACT 27 1                | OVERLAPPING_BANDS_ADDED
            I_CONTACT 3-30 1; I_CONTACT 30-90 1             |
            I_ONE_FOOT 101 1                                | NO_LIMIT
            481 min; S 900 0.01 t0; S 900 0.01 t180         | LONG_SHIFT
            S 5 41                                          | READINGS_DISAGREE NO_LIMIT
            S 5 39                                          | NO_LIMIT
            S 5 <41                                         | NO_LIMIT
            """)
    void notesWhatIsWorthKnowing(String point, String notes) {
        assertThat(names(judge(point).notes().stream().map(Note::kind))).isEqualTo(Objects.toString(notes, ""));
    }

    @ParameterizedTest
    @CsvSource({
        "E 100 55, 1, true",
        "E 100 55, 0.8, false",
        "E 100 66, 1, true",
        "E 100 61, 0, false",
        "S 900 0.09, 1, true",
        "S 900 0, 3, false"
    })
    void notesAResultWithinTheUncertainty(String point, double decibels, boolean noted) {
        PointResult result = Evaluator.evaluate(
                        RuleSets.QCVN_21, Shorthand.points(point), List.of(), new Uncertainty(decibels))
                .points()
                .get(0);

        assertThat(result.notes().stream().anyMatch(note -> note.kind() == Note.Kind.WITHIN_UNCERTAINTY))
                .isEqualTo(noted);
        assertThat(result.verdict()).isEqualTo(judge(point).verdict());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            E 100 1                                         |
            S 900 0.01                                      | I1 I2
            I_BOTH_FEET 27 1; I_CONTACT 27 1                | I3 I4
            E 3-30 1                                        | I5
            E_PEAK 100 1                                    | I5
            E 100 1 @1; E 100 2 @1.5                        | I6
            600 min; E 900 1                                | I2 I7 I9
            job a; 9 min; S 900 1 & job a; 9 min; S 900 1   | I1 I2 I8
            """)
    void namesTheInterpretationsItRestsOn(String point, String interpretations) {
        PointResult result = judge(point);
        Stream<List<Interpretation>> used = Stream.concat(
                result.checks().stream().map(Check::interpretations),
                Stream.ofNullable(result.dailyTime()).map(DailyTime::interpretations));

        assertThat(names(used.flatMap(List::stream).distinct().sorted()))
                .isEqualTo(Objects.toString(interpretations, ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            E 27 50; E 100 50; E 200 0; E 250 <9; H 27 0.01 | E27 E100 | false
            180 min; S 900 0.5; E 27 5; S 1800 0            | S900     | true
            180 min; S 900 0.5; I_CONTACT 27 101            | I_CONTACT27 S900 | false
            E 900 1; E_PEAK 900 2000; E_PEAK 2800 5         | E_PEAK900 | false
            I_CONTACT 5 101; E 27 80 t0; E 27 50 t10; E 100 0 t0; E 100 0 t10; E 100 0 t300 | I_CONTACT5 E27 | false
            E 27 60                                         |          | false
            """)
    void listsWhatMustBeMeasuredAgain(String point, String channels, boolean onlyDailyTime) {
        PointResult result = judge(point);

        assertThat(names(result.failedChannels().stream()
                        .map(channel ->
                                channel.quantity().name() + (int) channel.band().toMHz())))
                .isEqualTo(Objects.toString(channels, ""));
        assertThat(result.onlyDailyTimeFailed()).isEqualTo(onlyDailyTime);
    }

    private static String names(Stream<?> items) {
        return items.map(Object::toString).collect(Collectors.joining(" "));
    }
}
