package vn.truongan.status;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.regulation.DailyStays;
import vn.truongan.regulation.Names;
import vn.truongan.regulation.StayVerdict;
import vn.truongan.site.Register;

/** Plays a site's facts in order. Every status and due date in the portal comes from here. */
final class SiteReplay {

    private final Map<UUID, PointReplay> points = new LinkedHashMap<>();

    private SiteReplay(Register register) {
        register.points().forEach(point -> points.put(point.id(), new PointReplay(point)));
    }

    static SiteState of(Register register, List<Fact> facts) {
        SiteReplay replay = new SiteReplay(register);
        facts.stream().sorted(Comparator.comparing(Fact::moment)).forEach(replay::play);
        return new SiteState(
                register,
                replay.points.values().stream().map(PointReplay::state).toList());
    }

    private void play(Fact fact) {
        if (fact instanceof Fact.Surveyed survey) {
            survey.results()
                    .forEach((pointId, judged) -> point(pointId)
                            .measured(
                                    new Finding(survey.moment(), survey.surveyId(), judged.result(), null),
                                    judged.facts().zone()));
            holdJobsToTheirAllowance(survey.moment(), null);
        } else if (fact instanceof Fact.WorkChanged change) {
            point(change.pointId()).workChanged(change.before(), change.after());
            holdJobsToTheirAllowance(change.moment(), change.pointId());
        }
    }

    /**
     * A job can overstay with no survey saying so: its minutes were raised, or its surveys were issued out of order.
     * Where one of its points shows that already, the others are left as they were measured.
     */
    private void holdJobsToTheirAllowance(Moment moment, @Nullable UUID changedPoint) {
        List<PointReplay> measured = points.values().stream()
                .filter(point -> point.stay().isPresent())
                .toList();
        List<StayVerdict> verdicts = DailyStays.judge(
                measured.stream().flatMap(point -> point.stay().stream()).toList());

        Set<String> jobsShowingIt = new HashSet<>();
        for (int i = 0; i < measured.size(); i++) {
            StayVerdict verdict = verdicts.get(i);
            if (verdict.job() != null
                    && verdict.limitedPoints() > 0
                    && !Exposure.of(verdict.verdict())
                            .isWorseThan(measured.get(i).exposure())) {
                jobsShowingIt.add(Names.key(verdict.job()));
            }
        }
        for (int i = 0; i < measured.size(); i++) {
            StayVerdict verdict = verdicts.get(i);
            boolean shown = verdict.job() != null && jobsShowingIt.contains(Names.key(verdict.job()));
            if (!shown || measured.get(i).id().equals(changedPoint)) {
                measured.get(i).overstayed(moment, verdict);
            }
        }
    }

    private PointReplay point(UUID id) {
        return requireNonNull(points.get(id));
    }
}
