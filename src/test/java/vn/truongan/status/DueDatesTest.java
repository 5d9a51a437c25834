package vn.truongan.status;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.Bound;
import vn.truongan.regulation.Quantity;
import vn.truongan.regulation.Reading;
import vn.truongan.regulation.Unit;
import vn.truongan.site.PointView;
import vn.truongan.site.Setting;
import vn.truongan.site.TransmitterView;

class DueDatesTest extends ReplayedSite {
    private final UUID directive = UUID.randomUUID();

    @Test
    void theShortestOfTheLawTheEmployersAndTheAuthoritysIntervalCounts() {
        PointView desk = point();
        measure(10, desk, electric(WELDER, 20));
        assertDue(desk, yearAfter(10), DueReason.YEARLY);

        monthsBetween = 6;
        assertDue(desk, day(10).plusMonths(6), DueReason.EMPLOYERS_INTERVAL);

        facts.add(new Fact.MeasureEvery(at(20), directive, 3));
        assertDue(desk, day(10).plusMonths(3), DueReason.AUTHORITYS_INTERVAL);

        facts.add(new Fact.Lifted(at(30), directive));
        assertDue(desk, day(10).plusMonths(6), DueReason.EMPLOYERS_INTERVAL);
    }

    @Test
    void aDeadlineLastsUntilAConclusiveMeasurementMadeAfterIt() {
        PointView desk = point();
        measure(10, desk, electric(WELDER, 20));
        facts.add(new Fact.MeasureBy(at(20), directive, day(50)));
        measure(19, desk, electric(WELDER, 20));
        measure(25, desk, new Reading(Quantity.E, WELDER, 20, Unit.V_PER_M, Bound.ABOVE, null, null));
        assertDue(desk, day(50), DueReason.AUTHORITYS_DEADLINE);

        measure(30, desk, electric(WELDER, 20));
        assertDue(desk, yearAfter(30), DueReason.YEARLY);
    }

    @ParameterizedTest
    @CsvSource({"27.12, 101, true", "27.13, 100, true", "27.13, 50, true", "27.12, 50, false"})
    void aChangeOfFrequencyOrARiseInPowerIsDueWithinThirtyDays(double mhz, double watts, boolean sooner) {
        TransmitterView welder = transmitter(WELDER);
        PointView desk = point(welder);
        PointView elsewhere = point();
        List.of(desk, elsewhere).forEach(point -> measure(10, point, electric(WELDER, 20)));

        facts.add(new Fact.Changed(
                at(100), welder.id(), new Setting.Emission(WELDER, 100), new Setting.Emission(Band.at(mhz), watts)));

        assertThat(state(desk).dueOn()).isEqualTo(sooner ? day(130) : yearAfter(10));
        assertThat(state(elsewhere).dueOn()).isEqualTo(yearAfter(10));
    }

    @Test
    void aSecondChangeDoesNotPutOffTheFirstOnesDate() {
        TransmitterView welder = transmitter(WELDER);
        PointView desk = point(welder);
        measure(10, desk, electric(WELDER, 20));
        for (int day : List.of(100, 125)) {
            facts.add(new Fact.Changed(
                    at(day), welder.id(), new Setting.Emission(WELDER, day), new Setting.Emission(WELDER, day + 1.0)));
        }
        assertDue(desk, day(130), DueReason.SOURCE_CHANGED);

        measure(128, desk, electric(WELDER, 20));
        assertDue(desk, yearAfter(128), DueReason.YEARLY);
    }

    @Test
    void aNewTransmitterMakesItsSiteDueEvenBeforeItHasAPoint() {
        measure(10, point(), electric(WELDER, 20));

        transmitter(100, GSM, null);

        assertThat(site().due()).isEqualTo(new Due(day(130), DueReason.SOURCE_CHANGED));
    }

    @Test
    void registeringATransmitterIsNotInstallingIt() {
        PointView desk = point(transmitter(100, WELDER, null));
        measure(10, desk, electric(WELDER, 20));
        transmitter(200, GSM, day(5));

        assertThat(site().due()).isEqualTo(new Due(yearAfter(10), DueReason.YEARLY));
    }

    @Test
    void oneThatCameAfterAnOldSurveyIsDueFromThatDay() {
        PointView desk = point(transmitter(100, WELDER, day(40)));
        measure(10, desk, electric(WELDER, 20));

        assertDue(desk, day(70), DueReason.SOURCE_CHANGED);
    }

    @ParameterizedTest
    @CsvSource({
        "2027-08-31, 6, 2028-02-29",
        "2028-02-29, 12, 2029-02-28",
        "2026-12-31, 2, 2027-02-28",
        "2026-12-31, 1, 2027-01-31"
    })
    void monthsAreCalendarMonths(LocalDate measured, int months, LocalDate due) {
        PointView desk = point();
        monthsBetween = months;
        measure((int) ChronoUnit.DAYS.between(REGISTERED, measured), desk, electric(WELDER, 20));

        assertThat(state(desk).dueOn()).isEqualTo(due);
    }

    private void assertDue(PointView point, LocalDate on, DueReason reason) {
        assertThat(state(point).due()).isEqualTo(new Due(on, reason));
    }
}
