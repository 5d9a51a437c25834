package vn.truongan.status;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import vn.truongan.site.Work;

/**
 * What the register has at a point once a restriction there is rejected. A survey issued meanwhile was judged on the
 * shorter stay, so the replay has to put the longer one back.
 */
final class MinutesGivenBack {
    private final Map<UUID, Work> workByPoint = new HashMap<>();

    /** Minutes that the employer has set since, by an edit or by a restriction that stands, are not given back. */
    void note(Fact fact) {
        if (fact instanceof Fact.RestrictionRejected rejected) {
            rejected.workBefore().forEach(workByPoint::putIfAbsent);
        } else if (fact instanceof Fact.Restricted restriction) {
            workByPoint.keySet().removeAll(restriction.minutesByPoint().keySet());
        } else if (fact instanceof Fact.Changed change
                && change.before() instanceof Work before
                && change.after() instanceof Work after
                && !Objects.equals(before.minutesPerDay(), after.minutesPerDay())) {
            workByPoint.remove(change.subjectId());
        }
    }

    Optional<Work> at(UUID pointId) {
        return Optional.ofNullable(workByPoint.get(pointId));
    }
}
