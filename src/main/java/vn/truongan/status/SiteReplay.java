package vn.truongan.status;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vn.truongan.regulation.DailyStays;
import vn.truongan.regulation.Names;
import vn.truongan.regulation.StayVerdict;
import vn.truongan.regulation.Verdict;
import vn.truongan.site.Register;
import vn.truongan.site.TransmitterView;
import vn.truongan.site.Work;

/** Plays a site's facts in order. Every status and due date in the portal comes from here. */
final class SiteReplay {

    /** A job's points can differ: one that is only in doubt does not show that the others overstay. */
    private record JobVerdict(String job, Verdict verdict) {}

    private final Map<UUID, PointReplay> points = new LinkedHashMap<>();

    private final Usage usage;
    private final DueDates dueDates;
    private final MinutesGivenBack givenBack = new MinutesGivenBack();
    private final Set<Moment> restrictions;
    private @Nullable Moment lastSurveyed;

    private SiteReplay(Register register, List<Fact> facts) {
        register.points().forEach(point -> points.put(point.id(), new PointReplay(point)));
        usage = new Usage(register, facts);
        dueDates = new DueDates(register.site());
        restrictions = facts.stream()
                .filter(Fact.Restricted.class::isInstance)
                .map(Fact::moment)
                .collect(Collectors.toSet());
    }

    static SiteState of(Register register, List<Fact> facts) {
        List<Fact> inOrder =
                facts.stream().sorted(Comparator.comparing(Fact::moment)).toList();
        SiteReplay replay = new SiteReplay(register, inOrder);
        inOrder.forEach(replay::play);
        return replay.state(register);
    }

    private void play(Fact fact) {
        Moment moment = fact.moment();
        dueDates.note(fact);
        givenBack.note(fact);
        if (usage.note(fact)) {
            points.values().forEach(point -> point.use(usage.isInUse(point.id()), moment));
            holdJobsToTheirAllowance(moment, null);
        } else if (fact instanceof Fact.Surveyed survey) {
            measure(survey);
        } else if (fact instanceof Fact.Restricted restriction) {
            restrict(restriction);
        } else if (fact instanceof Fact.RestrictionRejected rejected) {
            holdToMinutesGivenBack(moment, rejected.workBefore().keySet());
        } else if (fact instanceof Fact.Changed change
                && change.before() instanceof Work before
                && change.after() instanceof Work after
                // A restriction's edits are played with it, in one step: halfway through, its job still overstays.
                && !restrictions.contains(moment)) {
            point(change.subjectId()).workChanged(before, after);
            holdJobsToTheirAllowance(moment, change.subjectId());
        }
    }

    private void measure(Fact.Surveyed survey) {
        lastSurveyed = survey.moment();
        survey.results().forEach((pointId, judged) -> {
            Finding finding = new Finding(survey.moment(), survey.surveyId(), judged.result(), null, survey.outside());
            point(pointId).measured(finding, judged.facts().zone());
        });
        holdToMinutesGivenBack(survey.moment(), survey.results().keySet());
    }

    private void holdToMinutesGivenBack(Moment moment, Set<UUID> pointIds) {
        pointIds.forEach(id -> givenBack.at(id).map(Work::minutesPerDay).ifPresent(point(id)::stayAtLeast));
        holdJobsToTheirAllowance(moment, null);
    }

    private void restrict(Fact.Restricted restriction) {
        restriction
                .minutesByPoint()
                .forEach((pointId, minutes) -> point(pointId).limitTo(minutes));
        stayVerdicts().forEach((point, verdict) -> {
            if (restriction.minutesByPoint().containsKey(point.id())) {
                point.restricted(restriction.moment(), verdict);
            }
        });
        holdJobsToTheirAllowance(restriction.moment(), null);
    }

    private SiteState state(Register register) {
        List<PointState> states =
                points.values().stream().map(point -> point.state(dueDates)).toList();
        List<TransmitterView> unmeasured = register.transmitters().stream()
                .filter(transmitter ->
                        !transmitter.isRetired() && !register.site().isRetired())
                .filter(transmitter -> states.stream().noneMatch(point -> point.isMeasuredBeside(transmitter)))
                .toList();
        Moment surveyed = lastSurveyed;
        Stream<Due> forNewSources = surveyed == null
                ? Stream.empty()
                : unmeasured.stream().flatMap(transmitter -> dueDates.afterChanges(transmitter, surveyed));
        Stream<Due> forPoints = states.stream().flatMap(point -> Stream.ofNullable(point.due()));
        boolean blank = states.isEmpty() && register.transmitters().isEmpty();
        boolean nothingLeft = register.site().isRetired() || (!blank && unmeasured.isEmpty());
        Due due = Due.earliest(Stream.concat(forPoints, forNewSources))
                .orElse(nothingLeft ? null : new Due(register.site().registeredOn(), DueReason.NEVER_MEASURED));
        return new SiteState(register, states, unmeasured, due);
    }

    /**
     * A job can overstay with no survey saying so: its minutes were raised, or its surveys were issued out of order.
     * Where one of its points shows that already, the others are left as they were measured.
     */
    private void holdJobsToTheirAllowance(Moment moment, @Nullable UUID changedPoint) {
        Map<PointReplay, StayVerdict> verdicts = stayVerdicts();
        Set<JobVerdict> jobsShowingIt = new HashSet<>();
        verdicts.forEach((point, verdict) -> {
            if (verdict.job() != null
                    && verdict.limitedPoints() > 0
                    && !Exposure.of(verdict.verdict()).isWorseThan(point.exposure())) {
                jobsShowingIt.add(new JobVerdict(Names.key(verdict.job()), verdict.verdict()));
            }
        });
        verdicts.forEach((point, verdict) -> {
            boolean shown = verdict.job() != null
                    && jobsShowingIt.contains(new JobVerdict(Names.key(verdict.job()), verdict.verdict()));
            if (!shown || point.id().equals(changedPoint)) {
                point.overstayed(moment, verdict);
            }
        });
    }

    private Map<PointReplay, StayVerdict> stayVerdicts() {
        List<PointReplay> measured = points.values().stream()
                .filter(point -> point.stay().isPresent())
                .toList();
        List<StayVerdict> verdicts = DailyStays.judge(
                measured.stream().flatMap(point -> point.stay().stream()).toList());
        Map<PointReplay, StayVerdict> byPoint = new LinkedHashMap<>();
        for (int i = 0; i < measured.size(); i++) {
            byPoint.put(measured.get(i), verdicts.get(i));
        }
        return byPoint;
    }

    private PointReplay point(UUID id) {
        return requireNonNull(points.get(id));
    }
}
