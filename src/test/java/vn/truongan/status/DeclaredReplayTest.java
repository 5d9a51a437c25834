package vn.truongan.status;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static vn.truongan.status.Exposure.COMPLIANT;
import static vn.truongan.status.Exposure.EXCEEDED;
import static vn.truongan.status.Exposure.INACTIVE;
import static vn.truongan.status.Exposure.NOT_MEASURED;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vn.truongan.regulation.Bound;
import vn.truongan.regulation.Quantity;
import vn.truongan.regulation.Reading;
import vn.truongan.regulation.Unit;
import vn.truongan.site.PointView;
import vn.truongan.site.TransmitterView;
import vn.truongan.site.Work;

/** What the employer's own word can and cannot do to a status. */
class DeclaredReplayTest extends ReplayedSite {

    @Test
    void aPointIsInactiveOnlyOnceAllItsTransmittersAreRetired() {
        TransmitterView first = transmitter(WELDER);
        TransmitterView second = transmitter(WELDER);
        PointView desk = point(first, second);
        measure(10, desk, electric(WELDER, 70));

        facts.add(new Fact.Retired(at(20), first.id()));
        assertState(desk, EXCEEDED, yearAfter(10));

        facts.add(new Fact.Retired(at(30), second.id()));
        assertState(desk, INACTIVE, null);
        assertThat(state(desk).exceedances().get(0).end().declared()).isEqualTo(Declared.RETIREMENT);
    }

    @Test
    void retiringItsOnlyPointLeavesATransmitterUnmeasured() {
        measure(10, point(), electric(WELDER, 20));
        PointView desk = point(transmitter(WELDER));
        measure(10, desk, electric(WELDER, 70));

        facts.add(new Fact.Retired(at(20), desk.id()));

        assertThat(site().exposure()).isEqualTo(NOT_MEASURED);
        assertThat(site().isDeclared()).isTrue();
    }

    @Test
    void whatHadFailedMustStillBeMeasuredAgainAfterARetirement() {
        PointView desk = point();
        measure(10, desk, contact(150));
        measure(11, desk, electric(WELDER, 70));
        facts.add(new Fact.Retired(at(20), desk.id()));
        measure(25, desk, electric(WELDER, 20));
        facts.add(new Fact.Restored(at(30), desk.id()));
        measure(35, desk, electric(WELDER, 20));

        assertState(desk, EXCEEDED, yearAfter(11));
        assertThat(state(desk).exceedances())
                .extracting(exceedance -> exceedance.first().moment().on())
                .containsExactly(day(10), day(30));
    }

    @Test
    void anExceededResultOutweighsAnEarlierRetirement() {
        PointView desk = point();
        facts.add(new Fact.Retired(at(5), siteId));
        measure(10, desk, electric(WELDER, 70));
        assertState(desk, EXCEEDED, yearAfter(10));
        assertThat(site().exposure()).isEqualTo(EXCEEDED);

        measure(20, desk, electric(WELDER, 20));
        assertState(desk, INACTIVE, null);
    }

    @Test
    void aRestoredPointCountsInItsJobAgain() {
        PointView roof = point();
        measure(10, roof, 100, "riggers", density(50));
        facts.add(new Fact.Retired(at(15), roof.id()));
        measure(20, point(), 100, "riggers", density(50));
        assertThat(site().exposure()).isEqualTo(COMPLIANT);

        facts.add(new Fact.Restored(at(30), roof.id()));
        assertThat(site().exposure()).isEqualTo(EXCEEDED);
    }

    @ParameterizedTest
    @CsvSource({"120, COMPLIANT", "121, EXCEEDED"})
    void aRestrictionMustBeEnough(int minutes, Exposure expected) {
        PointView roof = point();
        measure(10, roof, 180, null, density(50));

        restrict(20, roof, minutes);

        assertState(roof, expected, yearAfter(10));
        assertThat(site().isDeclared()).isEqualTo(expected == COMPLIANT);
    }

    @Test
    void aRestrictionEndsNothingButAFailureOfTheDailyTime() {
        PointView desk = point();
        measure(10, desk, contact(150));
        measure(15, desk, 180, null, density(50));
        restrict(20, desk, 10);

        assertState(desk, EXCEEDED, yearAfter(15));
    }

    @Test
    void aRestrictionFallsWithAWorseResultFromBeforeIt() {
        PointView roof = point();
        measure(10, roof, 180, null, density(50));
        restrict(20, roof, 100);
        measure(15, roof, 180, null, density(500));

        assertState(roof, EXCEEDED, yearAfter(15));
    }

    @Test
    void raisingTheMinutesAfterARestrictionBeginsANewExceedance() {
        PointView roof = point();
        measure(10, roof, 180, null, density(50));
        restrict(20, roof, 100);
        changeWork(30, roof, null, 150);

        assertState(roof, EXCEEDED, yearAfter(10));
        assertThat(state(roof).exceedances()).hasSize(2);
    }

    @Test
    void eachPastDayHasTheStatusOfItsOwnFacts() {
        PointView desk = point();
        measure(10, desk, electric(WELDER, 70));
        measure(20, desk, electric(WELDER, 20));
        facts.add(new Fact.Retired(at(30), siteId));
        facts.add(new Fact.Restored(at(40), siteId));
        transmitter(50, GSM, null);

        assertThat(history().periods())
                .extracting(Period::from, Period::exposure)
                .containsExactly(
                        tuple(day(0), NOT_MEASURED),
                        tuple(day(10), EXCEEDED),
                        tuple(day(20), COMPLIANT),
                        tuple(day(30), INACTIVE),
                        tuple(day(40), COMPLIANT),
                        tuple(day(50), NOT_MEASURED));
        assertThat(history().on(day(19)).exposure()).isEqualTo(EXCEEDED);
    }

    @Test
    void aSurveyFromBeforeTheSiteWasRegisteredAnswersForAllItsPoints() {
        measure(-100, point(), electric(WELDER, 20));
        point();

        assertThat(history().on(day(-100)).exposure()).isEqualTo(NOT_MEASURED);
    }

    @Test
    void aRestrictionOfAJobIsOneStepAndExceedsNoPointOnTheWay() {
        List<PointView> job = List.of(point(), point(), point());
        measure(10, job.get(0), 50, "riggers", density(50));
        measure(11, job.get(1), 50, "riggers", density(50));
        measure(12, job.get(2), 130, "riggers", density(50));

        Moment moment = at(20);
        Map<UUID, Integer> minutes = new HashMap<>();
        for (PointView point : job) {
            Work before = new Work("riggers", state(point).stay().minutesPerDay(), null);
            facts.add(new Fact.Changed(moment, point.id(), before, before.withMinutes(40)));
            minutes.put(point.id(), 40);
        }
        facts.add(new Fact.Restricted(moment, minutes));

        assertThat(site().exposure()).isEqualTo(COMPLIANT);
        assertThat(site().points()).map(point -> point.exceedances().size()).containsExactly(0, 0, 1);
    }

    @Test
    void aRestrictionEndsNothingWhileADoubtLasts() {
        PointView roof = point();
        measure(5, roof, new Reading(Quantity.I_CONTACT, WELDER, 90, Unit.MILLIAMPERE, Bound.ABOVE, null, null));
        measure(10, roof, 180, null, density(50));
        restrict(20, roof, 100);

        assertState(roof, EXCEEDED, yearAfter(10));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void retiringWhatWasNeverMeasuredMarksThePassUntilTheNextSurvey(boolean aPoint) {
        PointView desk = point(transmitter(WELDER));
        UUID unmeasured = aPoint ? point().id() : transmitter(GSM).id();
        measure(10, desk, electric(WELDER, 20));
        facts.add(new Fact.Retired(at(20), unmeasured));
        measure(30, desk, electric(WELDER, 20));

        assertThat(history().periods())
                .extracting(Period::exposure, Period::declared)
                .endsWith(tuple(COMPLIANT, true), tuple(COMPLIANT, false));
    }

    @Test
    void aPassIsMarkedWhereTheTransmitterThatItMissedWasRetired() {
        TransmitterView missed = transmitter(GSM);
        PointView desk = point(transmitter(WELDER), missed);
        measure(10, desk, electric(WELDER, 20));
        facts.add(new Fact.Retired(at(20), missed.id()));

        assertThat(history().on(day(20)).point(desk.id()))
                .extracting(PointState::exposure, PointState::declared)
                .containsExactly(COMPLIANT, Declared.RETIREMENT);
    }

    @Test
    void retiringARestrictedPointDoesNotUnmarkItsSite() {
        measure(10, point(), electric(WELDER, 20));
        PointView roof = point();
        measure(10, roof, 180, null, density(50));
        restrict(20, roof, 100);
        facts.add(new Fact.Retired(at(30), roof.id()));

        assertThat(site().isDeclared()).isTrue();
    }

    @Test
    void whatAnEntryClearedStaysDeclaredUntilALabMeasuresIt() {
        PointView desk = point();
        measure(10, desk, contact(150));
        measure(20, desk, contact(50));
        Fact.Surveyed entry = (Fact.Surveyed) facts.get(1);
        facts.set(1, new Fact.Surveyed(entry.moment(), entry.surveyId(), true, entry.results()));

        measure(30, desk, electric(WELDER, 20));
        assertThat(state(desk).declared()).isEqualTo(Declared.OUTSIDE_RESULT);

        measure(40, desk, contact(50));
        assertThat(state(desk).declared()).isNull();
    }

    @Test
    void aSiteWithNoPointsIsInactiveOnceItsTransmittersAreRetired() {
        facts.add(new Fact.Retired(at(20), transmitter(WELDER).id()));

        assertThat(history().on(day(20)).exposure()).isEqualTo(INACTIVE);
    }

    private void restrict(int day, PointView point, int minutes) {
        facts.add(new Fact.Restricted(at(day), Map.of(point.id(), minutes)));
    }
}
