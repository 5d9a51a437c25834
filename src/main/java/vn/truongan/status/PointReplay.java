package vn.truongan.status;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vn.truongan.regulation.Channel;
import vn.truongan.regulation.PointResult;
import vn.truongan.regulation.Stay;
import vn.truongan.regulation.StayVerdict;
import vn.truongan.regulation.Verdict;
import vn.truongan.regulation.Zone;
import vn.truongan.site.PointView;
import vn.truongan.site.Work;

/** One point's status as the facts go by. */
final class PointReplay {
    private final PointView point;
    private final List<Finding> results = new ArrayList<>();
    private final List<Exceedance> ended = new ArrayList<>();
    private @Nullable Exceedance lasting;

    /** One that retirement ended. It comes back if the point does. */
    private @Nullable Exceedance dormant;

    private @Nullable Finding finding;
    private @Nullable Stay stay;
    private @Nullable Finding unsettling;
    private @Nullable Zone judgedZone;
    private @Nullable Zone zone;
    private @Nullable Moment lastConclusive;
    private boolean inUse = true;

    PointReplay(PointView point) {
        this.point = point;
    }

    UUID id() {
        return point.id();
    }

    Exposure exposure() {
        return finding == null ? Exposure.NOT_MEASURED : Exposure.of(finding.verdict());
    }

    /** Only an active point's stay counts in its job. */
    Optional<Stay> stay() {
        return isActive() ? Optional.ofNullable(stay) : Optional.empty();
    }

    void measured(Finding next, @Nullable Zone nextZone) {
        results.add(next);
        PointResult result = next.result();
        if (isUnsettledBy(result)) {
            unsettling = next;
            return;
        }
        if (result.verdict() == Verdict.EXCEEDED) {
            wake(next.moment());
        } else {
            dormant = null;
            end(new Exceedance.Ending(next.moment(), next.surveyId(), next.declared()));
        }
        adopt(next);
        Stay found = result.stay();
        // A survey of currents alone says nothing of how long one may stay.
        stay = stay != null && result.fieldBands().isEmpty()
                ? stay.withWork(found.job(), found.minutesPerDay())
                : found;
        judgedZone = nextZone;
        zone = nextZone;
        if (result.verdict() != Verdict.INCONCLUSIVE) {
            lastConclusive = next.moment();
        }
    }

    /** Only what was edited changes: for the rest, what the lab found on the day still holds. */
    void workChanged(Work before, Work after) {
        if (stay == null) {
            return;
        }
        String job = Objects.equals(before.job(), after.job()) ? stay.job() : after.job();
        stay = stay.withWork(job, minutesAfter(stay.minutesPerDay(), before.minutesPerDay(), after.minutesPerDay()));
        if (before.zone() != after.zone()) {
            zone = after.zone();
        }
    }

    /** An edit of the minutes can only make a status worse. */
    void overstayed(Moment moment, StayVerdict verdict) {
        if (finding != null && Exposure.of(verdict.verdict()).isWorseThan(exposure())) {
            adopt(finding.overturned(moment, verdict));
        }
    }

    void limitTo(int minutes) {
        stay = stay == null ? null : stay.withWork(stay.job(), minutes);
    }

    /** A restriction ends an exceedance only if the readings at hand then pass, and leave nothing in doubt. */
    void restricted(Moment moment, StayVerdict verdict) {
        if (lasting == null || finding == null || (unsettling != null && unsettling.verdict() != Verdict.COMPLIANT)) {
            return;
        }
        PointResult result = finding.result();
        if (result.verdictWith(verdict) == Verdict.COMPLIANT && covers(result.measuredChannels(), toMeasureAgain())) {
            end(new Exceedance.Ending(moment, null, Declared.RESTRICTION));
            adopt(finding.overturned(moment, verdict));
        }
    }

    void use(boolean nowInUse, Moment moment) {
        if (nowInUse && !inUse) {
            wake(moment);
        } else if (!nowInUse && inUse && lasting != null) {
            dormant = lasting;
            end(new Exceedance.Ending(moment, null, Declared.RETIREMENT));
        }
        inUse = nowInUse;
    }

    PointState state(DueDates dueDates) {
        List<Exceedance> all =
                Stream.concat(ended.stream(), Stream.ofNullable(lasting)).toList();
        boolean rezoned = zone != null && zone != judgedZone;
        Due due = isActive() ? dueDates.of(point, lastConclusive) : null;
        return new PointState(
                point,
                finding,
                unsettling,
                toMeasureAgain(),
                List.copyOf(results),
                all,
                stay,
                zone,
                rezoned,
                inUse,
                due);
    }

    /** A lab's word that a retired point is exceeded outweighs the employer's that it is out of use. */
    private boolean isActive() {
        return inUse || lasting != null;
    }

    /** Only a pass that measures again what had failed, or what the meter could not tell, puts an end to that. */
    private boolean isUnsettledBy(PointResult result) {
        return switch (result.verdict()) {
            case EXCEEDED -> false;
            case INCONCLUSIVE -> exposure() == Exposure.EXCEEDED;
            case COMPLIANT -> !covers(result.measuredChannels(), toMeasureAgain());
        };
    }

    private List<Channel> toMeasureAgain() {
        Exceedance unresolved = lasting == null ? dormant : lasting;
        if (unresolved != null) {
            return unresolved.failedChannels();
        }
        return finding == null ? List.of() : finding.doubtfulChannels();
    }

    private void adopt(Finding next) {
        finding = next;
        unsettling = null;
        if (next.verdict() == Verdict.EXCEEDED) {
            lasting = lasting == null ? Exceedance.begunBy(next) : lasting.confirmedBy(next);
        }
    }

    private void end(Exceedance.Ending ending) {
        if (lasting != null) {
            ended.add(lasting.endedBy(ending));
            lasting = null;
        }
    }

    private void wake(Moment moment) {
        if (dormant != null) {
            lasting = dormant.resumedAt(moment);
            dormant = null;
        }
    }

    private static boolean covers(List<Channel> measured, List<Channel> wanted) {
        return wanted.stream()
                .allMatch(needed -> needed.band()
                        .coveredBy(measured.stream()
                                .filter(channel -> channel.quantity() == needed.quantity())
                                .map(Channel::band)
                                .toList()));
    }

    /** Raising the register's figure never lowers one that the lab found to be higher still. */
    private static @Nullable Integer minutesAfter(
            @Nullable Integer found, @Nullable Integer before, @Nullable Integer after) {
        if (found == null || after == null) {
            return after == null ? found : after;
        }
        return before != null && after < before ? after : Math.max(found, after);
    }
}
