package vn.truongan.status;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
    private final List<Exceedance> ended = new ArrayList<>();
    private @Nullable Exceedance lasting;
    private @Nullable Finding finding;
    private @Nullable Stay stay;
    private @Nullable Finding unsettling;
    private @Nullable Zone judgedZone;
    private boolean rezoned;
    private LocalDate dueOn;

    PointReplay(PointView point) {
        this.point = point;
        // Never measured means due at once.
        this.dueOn = point.registeredOn();
    }

    UUID id() {
        return point.id();
    }

    Exposure exposure() {
        return finding == null ? Exposure.NOT_MEASURED : Exposure.of(finding.verdict());
    }

    Optional<Stay> stay() {
        return Optional.ofNullable(stay);
    }

    void measured(Finding next, @Nullable Zone zone) {
        PointResult result = next.result();
        if (lasting != null && result.verdict() != Verdict.EXCEEDED) {
            if (!lasting.isSettledBy(result)) {
                unsettling = next;
                return;
            }
            ended.add(lasting.endedBy(next));
            lasting = null;
        }
        adopt(next);
        stay = result.stay();
        judgedZone = zone;
        rezoned = false;
        if (result.verdict() != Verdict.INCONCLUSIVE) {
            dueOn = Schedule.dueAfter(next.moment().on());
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
            rezoned = after.zone() != null && after.zone() != judgedZone;
        }
    }

    /** Raising the register's figure never lowers one that the lab found to be higher still. */
    private static @Nullable Integer minutesAfter(
            @Nullable Integer found, @Nullable Integer before, @Nullable Integer after) {
        if (found == null || after == null) {
            return after == null ? found : after;
        }
        return before != null && after < before ? after : Math.max(found, after);
    }

    /** Minutes can only make a status worse; it takes a measurement to make it better. */
    void overstayed(Moment moment, StayVerdict verdict) {
        if (finding != null && Exposure.of(verdict.verdict()).isWorseThan(exposure())) {
            adopt(new Finding(moment, finding.surveyId(), finding.result(), verdict));
        }
    }

    PointState state() {
        List<Exceedance> all =
                Stream.concat(ended.stream(), Stream.ofNullable(lasting)).toList();
        return new PointState(point, finding, unsettling, all, stay, rezoned, dueOn);
    }

    private void adopt(Finding next) {
        finding = next;
        unsettling = null;
        if (next.verdict() == Verdict.EXCEEDED) {
            lasting = lasting == null ? Exceedance.begunBy(next) : lasting.confirmedBy(next);
        }
    }
}
