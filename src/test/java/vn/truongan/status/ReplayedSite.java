package vn.truongan.status;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import vn.truongan.province.Province;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.Bound;
import vn.truongan.regulation.Evaluator;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.regulation.PointResult;
import vn.truongan.regulation.Quantity;
import vn.truongan.regulation.Reading;
import vn.truongan.regulation.RuleSets;
import vn.truongan.regulation.Unit;
import vn.truongan.site.PointView;
import vn.truongan.site.Register;
import vn.truongan.site.SiteView;
import vn.truongan.site.TransmitterKind;
import vn.truongan.site.TransmitterView;
import vn.truongan.site.Work;

/** A site in memory, for tests of the replay. Days count from its registration. */
abstract class ReplayedSite {
    static final LocalDate REGISTERED = LocalDate.of(2025, 1, 1);
    static final Band WELDER = Band.at(27.12);
    static final Band GSM = Band.at(900);

    final List<TransmitterView> transmitters = new ArrayList<>();
    final List<PointView> points = new ArrayList<>();
    final Map<PointView, Work> registered = new HashMap<>();
    final List<Fact> facts = new ArrayList<>();

    final UUID siteId = UUID.randomUUID();
    Integer monthsBetween;

    TransmitterView transmitter(Band band) {
        return transmitter(0, band, null);
    }

    TransmitterView transmitter(int registered, Band band, LocalDate inServiceOn) {
        transmitters.add(new TransmitterView(
                UUID.randomUUID(),
                "T",
                TransmitterKind.OTHER,
                band,
                100,
                inServiceOn,
                day(registered),
                facts.size(),
                null,
                0));
        return transmitters.get(transmitters.size() - 1);
    }

    PointView point(TransmitterView... reachedBy) {
        points.add(new PointView(
                UUID.randomUUID(), "P" + points.size(), 60, null, null, null, List.of(reachedBy), REGISTERED, null, 0));
        return points.get(points.size() - 1);
    }

    void measure(int day, PointView point, Reading reading) {
        measure(day, point, 60, null, reading);
    }

    void measure(int day, PointView point, int minutes, String job, Reading reading) {
        MeasuredPoint measured = new MeasuredPoint(point.name(), minutes, null, job, List.of(reading), List.of());
        PointResult result =
                Evaluator.evaluate(RuleSets.QCVN_21, List.of(measured)).points().get(0);
        facts.add(new Fact.Surveyed(
                at(day), UUID.randomUUID(), false, Map.of(point.id(), new JudgedPoint(measured, result))));
    }

    void changeWork(int day, PointView point, String job, int minutes) {
        changeWork(day, point, new Work(job, minutes, null));
    }

    void changeWork(int day, PointView point, Work after) {
        Work before = requireNonNullElse(registered.put(point, after), new Work(null, point.minutesPerDay(), null));
        facts.add(new Fact.Changed(at(day), point.id(), before, after));
    }

    void assertState(PointView point, Exposure exposure, LocalDate dueOn) {
        assertThat(state(point))
                .extracting(PointState::exposure, PointState::dueOn)
                .containsExactly(exposure, dueOn);
    }

    PointState state(PointView point) {
        return site().points().get(points.indexOf(point));
    }

    SiteState site() {
        return history().now();
    }

    SiteHistory history() {
        SiteView site = new SiteView(
                siteId, UUID.randomUUID(), "E", null, "S", Province.of("33"), "A", monthsBetween, REGISTERED, null, 0);
        return new SiteHistory(new Register(site, transmitters, points), facts);
    }

    Moment at(int day) {
        return new Moment(day(day), facts.size());
    }

    static Reading electric(Band band, double value) {
        return new Reading(Quantity.E, band, value, Unit.V_PER_M, Bound.EXACT, null, null);
    }

    static Reading contact(double value) {
        return new Reading(Quantity.I_CONTACT, WELDER, value, Unit.MILLIAMPERE, Bound.EXACT, null, null);
    }

    static Reading density(double value) {
        return new Reading(Quantity.S, GSM, value, Unit.MICROWATT_PER_CM2, Bound.EXACT, null, null);
    }

    static LocalDate day(int day) {
        return REGISTERED.plusDays(day);
    }

    static LocalDate yearAfter(int day) {
        return day(day).plusYears(1);
    }
}
