package vn.truongan.status;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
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

    /** What bounded readings have left undecided since its last pass. */
    private final Set<Channel> doubts = new LinkedHashSet<>();

    /** What had failed or was in doubt, and has passed since only in the employer's own entries. */
    private final Set<Channel> clearedByEntry = new HashSet<>();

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
            doubts.addAll(next.doubtfulChannels());
            return;
        }
        noteWhatIsSettledBy(next);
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
            if (verdict.verdict() == Verdict.EXCEEDED) {
                undoEndingAt(moment);
            }
            adopt(finding.overturned(moment, verdict));
        }
    }

    void stayAtLeast(int minutes) {
        if (stay != null) {
            limitTo(Math.max(minutes, requireNonNullElse(stay.minutesPerDay(), 0)));
        }
    }

    void limitTo(int minutes) {
        stay = stay == null ? null : stay.withWork(stay.job(), minutes);
    }

    /** A restriction ends an exceedance only if the readings at hand then pass, and leave nothing in doubt. */
    void restricted(Moment moment, StayVerdict verdict) {
        boolean inDoubt = !doubts.isEmpty() || (unsettling != null && unsettling.verdict() != Verdict.COMPLIANT);
        if (lasting == null || finding == null || inDoubt) {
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
                !clearedByEntry.isEmpty(),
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
        return unresolved == null ? List.copyOf(doubts) : unresolved.failedChannels();
    }

    private void noteWhatIsSettledBy(Finding next) {
        List<Channel> measured = next.result().measuredChannels();
        boolean passes = next.verdict() == Verdict.COMPLIANT;
        if (next.outside()) {
            clearedByEntry.addAll(passes ? toMeasureAgain() : List.of());
        } else if (next.verdict() != Verdict.INCONCLUSIVE) {
            clearedByEntry.removeIf(channel -> covers(measured, List.of(channel)));
        }
        doubts.removeIf(channel -> passes || covers(measured, List.of(channel)));
        doubts.addAll(next.doubtfulChannels());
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

    /** A pass that is overturned at once has ended nothing. */
    private void undoEndingAt(Moment moment) {
        int last = ended.size() - 1;
        if (last >= 0 && requireNonNull(ended.get(last).end()).moment().equals(moment)) {
            lasting = new Exceedance(ended.remove(last).findings(), null);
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
