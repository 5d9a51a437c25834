package vn.truongan.status;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.status.Exposure.COMPLIANT;
import static vn.truongan.status.Exposure.EXCEEDED;
import static vn.truongan.status.Exposure.INCONCLUSIVE;
import static vn.truongan.status.Exposure.NOT_MEASURED;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.Bound;
import vn.truongan.regulation.Quantity;
import vn.truongan.regulation.Reading;
import vn.truongan.regulation.Unit;
import vn.truongan.regulation.Zone;
import vn.truongan.site.PointView;
import vn.truongan.site.Work;
import vn.truongan.text.Message;

/** The rules by which results and changes of work make a status. */
class SiteReplayTest extends ReplayedSite {

    @Test
    void aSiteWithNoPointsIsNotMeasuredAndDueAtOnce() {
        assertThat(site().exposure()).isEqualTo(NOT_MEASURED);
        assertThat(site().nextDueOn()).isEqualTo(REGISTERED);
    }

    @Test
    void anExceededResultBeginsAnExceedanceAndRestartsTheYear() {
        PointView desk = point();
        measure(10, desk, electric(WELDER, 70));

        assertState(desk, EXCEEDED, yearAfter(10));
        assertThat(state(desk).exceedances())
                .singleElement()
                .extracting(Exceedance::end)
                .isNull();
    }

    @Test
    void aSecondExceededResultContinuesTheSameExceedance() {
        PointView desk = point();
        measure(10, desk, electric(WELDER, 70));
        measure(20, desk, electric(WELDER, 65));

        assertState(desk, EXCEEDED, yearAfter(20));
        assertThat(state(desk).exceedances())
                .singleElement()
                .satisfies(only -> assertThat(only.findings()).hasSize(2));
    }

    @Test
    void aCompliantResultThatCoversWhatFailedEndsIt() {
        PointView desk = point();
        measure(10, desk, electric(WELDER, 70));
        measure(20, desk, electric(new Band(3, 30), 20));

        assertState(desk, COMPLIANT, yearAfter(20));
        assertThat(state(desk).exceedances().get(0).end().moment().on()).isEqualTo(day(20));
    }

    static Stream<Reading> resultsThatSettleNothing() {
        return Stream.of(
                electric(Band.at(100), 5),
                new Reading(Quantity.H, WELDER, 0.01, Unit.A_PER_M, Bound.EXACT, null, null),
                new Reading(Quantity.E, WELDER, 20, Unit.V_PER_M, Bound.ABOVE, null, null));
    }

    @ParameterizedTest
    @MethodSource("resultsThatSettleNothing")
    void anyOtherResultLeavesItExceededAndDueAsBefore(Reading reading) {
        PointView desk = point();
        measure(10, desk, electric(WELDER, 70));
        measure(20, desk, reading);

        assertState(desk, EXCEEDED, yearAfter(10));
        assertThat(state(desk).advice()).extracting(Message::key).contains("status_unsettled");
    }

    @Test
    void everythingThatFailedSinceItBeganMustBeCovered() {
        PointView desk = point();
        measure(10, desk, electric(WELDER, 70));
        measure(20, desk, electric(Band.at(100), 70));
        measure(30, desk, electric(Band.at(100), 5));

        assertState(desk, EXCEEDED, yearAfter(20));
    }

    @Test
    void anInconclusiveResultEndsAPassButKeepsItsDueDate() {
        PointView desk = point();
        measure(10, desk, electric(WELDER, 20));
        measure(20, desk, new Reading(Quantity.E, WELDER, 20, Unit.V_PER_M, Bound.ABOVE, null, null));

        assertState(desk, INCONCLUSIVE, yearAfter(10));
    }

    @Test
    void aDoubtLastsUntilWhatOverloadedTheMeterIsMeasuredAgain() {
        PointView desk = point();
        measure(10, desk, new Reading(Quantity.I_CONTACT, WELDER, 90, Unit.MILLIAMPERE, Bound.ABOVE, null, null));
        measure(20, desk, electric(WELDER, 20));
        assertState(desk, INCONCLUSIVE, REGISTERED);

        measure(30, desk, contact(40));
        assertState(desk, COMPLIANT, yearAfter(30));
    }

    @Test
    void aSecondDoubtDoesNotReplaceTheFirst() {
        PointView desk = point();
        measure(10, desk, new Reading(Quantity.I_CONTACT, WELDER, 90, Unit.MILLIAMPERE, Bound.ABOVE, null, null));
        measure(20, desk, new Reading(Quantity.E, WELDER, 20, Unit.V_PER_M, Bound.ABOVE, null, null));
        measure(30, desk, electric(WELDER, 20));

        assertState(desk, INCONCLUSIVE, REGISTERED);
    }

    @Test
    void aSurveyOfCurrentsAloneKeepsTheAllowance() {
        PointView roof = point();
        measure(10, roof, 100, "riggers", density(50));
        measure(20, roof, 100, "riggers", contact(1));
        measure(30, point(), 100, "riggers", density(50));

        assertThat(site().exposure()).isEqualTo(EXCEEDED);
    }

    @Test
    void theMeasuringDateCountsBeforeTheOrderOfRecording() {
        PointView desk = point();
        measure(20, desk, electric(WELDER, 70));
        measure(10, desk, electric(WELDER, 20));
        assertState(desk, EXCEEDED, yearAfter(20));

        measure(20, desk, electric(WELDER, 20));
        assertState(desk, COMPLIANT, yearAfter(20));
    }

    @Test
    void minutesRaisedPastTheAllowanceExceedItUntilMeasuredAgain() {
        PointView desk = point();
        measure(10, desk, 100, null, density(40));
        changeWork(20, desk, null, 120);
        assertState(desk, COMPLIANT, yearAfter(10));

        changeWork(30, desk, null, 121);
        changeWork(40, desk, null, 60);
        assertState(desk, EXCEEDED, yearAfter(10));

        measure(50, desk, 60, null, electric(WELDER, 1));
        assertState(desk, EXCEEDED, yearAfter(10));
        measure(60, desk, 60, null, density(40));
        assertState(desk, COMPLIANT, yearAfter(60));
    }

    @Test
    void givingTwoPointsOneJobAddsTheirStays() {
        PointView roof = point();
        PointView ladder = point();
        measure(10, roof, 70, "Thợ leo cột", density(40));
        measure(10, ladder, 70, null, density(40));
        assertThat(site().exposure()).isEqualTo(COMPLIANT);

        changeWork(20, ladder, "thợ leo cột", 60);
        assertThat(site().points()).extracting(PointState::exposure).containsExactly(EXCEEDED, EXCEEDED);
    }

    @Test
    void editingTheMinutesKeepsTheJobThatTheLabFound() {
        PointView roof = point();
        registered.put(roof, new Work("Vận hành", 60, null));
        measure(10, roof, 60, "KTV", density(50));
        measure(10, point(), 60, "KTV", density(50));

        changeWork(20, roof, "Vận hành", 110);

        assertThat(state(roof).exposure()).isEqualTo(EXCEEDED);
    }

    @ParameterizedTest
    @ValueSource(ints = {60, 61})
    void editingTheJobKeepsTheLongerStayThatTheLabFound(int minutesInRegister) {
        List<PointView> both = List.of(point(), point());
        both.forEach(point -> measure(10, point, 100, null, density(50)));

        both.forEach(point -> changeWork(20, point, "KTV", minutesInRegister));

        assertThat(state(both.get(1)).finding().overstay().jobMinutes()).isEqualTo(200);
    }

    @ParameterizedTest
    @EnumSource(Zone.class)
    void aPassDoesNotSpeakForAnotherZone(Zone zone) {
        PointView desk = point();
        measure(10, desk, electric(Band.at(100), 30));

        changeWork(20, desk, new Work(null, 60, zone));
        assertState(desk, INCONCLUSIVE, yearAfter(10));

        changeWork(30, desk, new Work(null, 60, null));
        assertState(desk, COMPLIANT, yearAfter(10));
    }

    @Test
    void aJobThatOverstaysIsFoundThoughEachSurveyPassedAlone() {
        measure(20, point(), 70, "riggers", density(40));
        measure(10, point(), 70, "riggers", density(40));

        assertThat(site().exposure()).isEqualTo(EXCEEDED);
    }

    @Test
    void aPointInDoubtDoesNotHideThatItsJobOverstays() {
        measure(
                5,
                point(),
                10,
                "riggers",
                new Reading(Quantity.S, GSM, 5, Unit.MICROWATT_PER_CM2, Bound.ABOVE, null, null));
        measure(20, point(), 70, "riggers", density(40));
        measure(10, point(), 70, "riggers", density(40));

        assertThat(site().exposure()).isEqualTo(EXCEEDED);
    }

    @Test
    void aTransmitterThatReachesNoMeasuredPointKeepsTheSiteFromPassing() {
        measure(10, point(transmitter(WELDER)), electric(WELDER, 20));
        assertThat(site().exposure()).isEqualTo(COMPLIANT);

        transmitter(WELDER);
        assertThat(site().exposure()).isEqualTo(NOT_MEASURED);
    }

    @Test
    void aPassDoesNotSpeakForATransmitterLinkedLater() {
        PointView desk = point(transmitter(WELDER), transmitter(GSM));
        measure(10, desk, electric(WELDER, 20));

        assertThat(state(desk).exposure()).isEqualTo(INCONCLUSIVE);
    }

    @Test
    void aSiteHasItsWorstPointAndItsEarliestDueDate() {
        measure(10, point(), electric(WELDER, 20));
        point();
        assertThat(site().exposure()).isEqualTo(NOT_MEASURED);

        measure(20, point(), electric(WELDER, 70));
        assertThat(site().exposure()).isEqualTo(EXCEEDED);
        assertThat(site().nextDueOn()).isEqualTo(REGISTERED);
    }
}
