package vn.truongan.status;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import vn.truongan.regulation.Bound;
import vn.truongan.regulation.DailyStays;
import vn.truongan.regulation.Evaluator;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.regulation.PointResult;
import vn.truongan.regulation.Quantity;
import vn.truongan.regulation.Reading;
import vn.truongan.regulation.RuleSets;
import vn.truongan.regulation.Stay;
import vn.truongan.regulation.Unit;
import vn.truongan.regulation.Verdict;
import vn.truongan.site.PastRegister;
import vn.truongan.site.PointView;
import vn.truongan.site.Register;
import vn.truongan.site.Setting;
import vn.truongan.site.Work;

/** Whatever employers, labs and authorities do, in whatever order, some things hold after each step. */
class RandomHistoriesTest extends ReplayedSite {
    private static final int HISTORIES = 400;
    private static final int STEPS = 16;
    private static final List<Integer> MINUTES = List.of(15, 50, 100, 180);
    private static final List<Reading> READINGS = List.of(
            density(5),
            density(50),
            density(50),
            density(50),
            density(500),
            density(2000),
            contact(50),
            contact(150),
            new Reading(Quantity.S, GSM, 5, Unit.MICROWATT_PER_CM2, Bound.ABOVE, null, null));

    private final Map<UUID, Work> work = new HashMap<>();
    private final Map<UUID, Setting.Reach> reach = new HashMap<>();
    private final Map<UUID, LocalDate> retired = new HashMap<>();
    private Random random;
    private int today;
    private long recorded;

    @Test
    void noHistoryThrowsOrHidesAnExceedance() {
        List.of(transmitter(GSM), transmitter(GSM)).forEach(this::point);
        point();
        for (int seed = 0; seed < HISTORIES; seed++) {
            begin(seed);
            for (int step = 0; step < STEPS; step++) {
                today += random.nextInt(2);
                act();
                check(site(), "seed %d, step %d".formatted(seed, step));
            }
            List<Period> periods = history().periods();
            Period last = periods.get(periods.size() - 1);
            assertThat(last).as("seed %d", seed).isEqualTo(Period.from(last.from(), site()));
        }
    }

    @Override
    SiteHistory history() {
        Register then = super.history().on(REGISTERED).register();
        List<PastRegister.Edit> settings = new ArrayList<>();
        work.forEach((id, setting) -> settings.add(new PastRegister.Edit(id, setting)));
        reach.forEach((id, setting) -> settings.add(new PastRegister.Edit(id, setting)));
        return new SiteHistory(new PastRegister(settings, retired).of(then, day(today), Set.of()), facts);
    }

    @Override
    Moment at(int day) {
        return new Moment(day(day), ++recorded);
    }

    private void begin(int seed) {
        random = new Random(seed);
        today = 10;
        facts.clear();
        retired.clear();
        points.forEach(point -> work.put(point.id(), anyWork()));
        points.forEach(point -> reach.put(point.id(), point.reach()));
    }

    private void check(SiteState site, String when) {
        for (PointState point : site.points()) {
            assertThat(point.exceedances().stream().filter(exceedance -> exceedance.end() == null))
                    .as("an exceeded point has one lasting exceedance, and no other has any: %s", when)
                    .hasSize(point.exposure() == Exposure.EXCEEDED ? 1 : 0);
            assertThat(point.exceedances())
                    .as("no exceedance ends as it begins: %s", when)
                    .noneMatch(exceedance -> exceedance.end() != null
                            && exceedance
                                    .end()
                                    .moment()
                                    .equals(exceedance.first().moment()));
            if (point.exposure() == Exposure.COMPLIANT) {
                assertThat(point.stay().minutesPerDay())
                        .as("a pass holds for the minutes in the register: %s", when)
                        .isGreaterThanOrEqualTo(point.point().minutesPerDay());
            }
        }
        if (site.count(Exposure.EXCEEDED) == 0) {
            List<Stay> stays = site.activePoints().stream()
                    .flatMap(point -> Stream.ofNullable(point.stay()))
                    .toList();
            assertThat(DailyStays.judge(stays))
                    .as("a job that overstays shows: %s", when)
                    .noneMatch(stay -> stay.verdict() == Verdict.EXCEEDED);
        }
    }

    private void act() {
        UUID point = any(points).id();
        switch (random.nextInt(12)) {
            case 0, 1, 2, 3 -> survey(today - random.nextInt(3));
            case 4 -> edit(point, work, anyWork());
            case 5 ->
                edit(point, reach, new Setting.Reach(Set.of(any(transmitters).id())));
            case 6, 7 ->
                retireOrRestore(any(List.of(siteId, point, any(transmitters).id())));
            case 8, 9 -> restrictEveryPoint();
            case 10 -> anyFact(Fact.Restricted.class).ifPresent(this::reject);
            default -> anyFact(Fact.Surveyed.class).ifPresent(facts::remove);
        }
    }

    private void survey(int day) {
        Map<UUID, Background> backgrounds = history().backgroundsOn(day(day));
        List<PointView> visited =
                points.stream().filter(point -> random.nextInt(3) > 0).toList();
        List<MeasuredPoint> measured = visited.stream()
                .map(point -> {
                    Work now = work.get(point.id());
                    Integer thatDay =
                            backgrounds.get(point.id()).registeredThatDay().minutesPerDay();
                    int minutes = Math.max(now.minutesPerDay(), thatDay == null ? 0 : thatDay);
                    return new MeasuredPoint(point.name(), minutes, null, now.job(), List.of(any(READINGS)), List.of());
                })
                .toList();
        List<PointResult> results =
                Evaluator.evaluate(RuleSets.QCVN_21, measured).points();
        Map<UUID, JudgedPoint> judged = new HashMap<>();
        for (int i = 0; i < visited.size(); i++) {
            judged.put(visited.get(i).id(), new JudgedPoint(measured.get(i), results.get(i)));
        }
        facts.add(new Fact.Surveyed(at(day), UUID.randomUUID(), random.nextBoolean(), judged));
    }

    private <S extends Setting> void edit(UUID point, Map<UUID, S> settings, S after) {
        facts.add(new Fact.Changed(at(today), point, settings.put(point, after), after));
    }

    private void retireOrRestore(UUID subject) {
        if (retired.remove(subject) == null) {
            retired.put(subject, day(today));
            facts.add(new Fact.Retired(at(today), subject));
        } else {
            facts.add(new Fact.Restored(at(today), subject));
        }
    }

    private void restrictEveryPoint() {
        Moment moment = at(today);
        Map<UUID, Integer> limits = new HashMap<>();
        for (PointView point : points) {
            Work before = work.get(point.id());
            int minutes = Math.min(before.minutesPerDay(), any(MINUTES));
            limits.put(point.id(), minutes);
            work.put(point.id(), before.withMinutes(minutes));
            facts.add(new Fact.Changed(moment, point.id(), before, before.withMinutes(minutes)));
        }
        facts.add(new Fact.Restricted(moment, limits));
    }

    private void reject(Fact restriction) {
        Map<UUID, Work> before = new HashMap<>();
        for (Fact fact : facts) {
            if (fact instanceof Fact.Changed edit && edit.moment().equals(restriction.moment())) {
                before.put(edit.subjectId(), (Work) edit.before());
            }
        }
        facts.removeIf(fact -> fact.moment().equals(restriction.moment()));
        facts.add(new Fact.RestrictionRejected(restriction.moment(), before));
        SiteHistory history = history();
        work.replaceAll((point, now) ->
                now.withMinutes(history.workGivenBackAt(point).orElse(now).minutesPerDay()));
    }

    private Optional<Fact> anyFact(Class<? extends Fact> kind) {
        List<Fact> ofKind = facts.stream().filter(kind::isInstance).toList();
        return ofKind.isEmpty() ? Optional.empty() : Optional.of(any(ofKind));
    }

    private Work anyWork() {
        return new Work(random.nextInt(3) > 0 ? "riggers" : null, any(MINUTES), null);
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
