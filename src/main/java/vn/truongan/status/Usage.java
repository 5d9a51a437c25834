package vn.truongan.status;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import vn.truongan.site.Register;
import vn.truongan.site.Setting;

/** Which points are in use as the facts go by: not those that are retired, or whose site or transmitters all are. */
final class Usage {
    private final UUID siteId;
    private final Set<UUID> retired = new HashSet<>();
    private final Map<UUID, Setting.Reach> reachByPoint = new HashMap<>();

    /** The facts are in order. A point begins with the transmitters that it had before their first edit. */
    Usage(Register register, List<Fact> facts) {
        this.siteId = register.site().siteId();
        for (Fact fact : facts) {
            if (fact instanceof Fact.Changed change && change.before() instanceof Setting.Reach first) {
                reachByPoint.putIfAbsent(change.subjectId(), first);
            }
        }
        register.points().forEach(point -> reachByPoint.putIfAbsent(point.id(), point.reach()));
    }

    /** Says whether the fact bears on usage. */
    boolean note(Fact fact) {
        if (fact instanceof Fact.Retired retirement) {
            return retired.add(retirement.subjectId());
        }
        if (fact instanceof Fact.Restored restoration) {
            return retired.remove(restoration.subjectId());
        }
        if (fact instanceof Fact.Changed change && change.after() instanceof Setting.Reach reach) {
            reachByPoint.put(change.subjectId(), reach);
            return true;
        }
        return false;
    }

    boolean isInUse(UUID pointId) {
        Set<UUID> sources = requireNonNull(reachByPoint.get(pointId)).transmitterIds();
        return !retired.contains(siteId)
                && !retired.contains(pointId)
                && (sources.isEmpty() || !retired.containsAll(sources));
    }
}
