package vn.truongan.status;

import java.time.LocalDate;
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
    private final List<Exceedance> ended = new ArrayList<>();
    private @Nullable Exceedance lasting;
    private @Nullable Finding finding;
    private @Nullable Stay stay;
    private @Nullable Finding unsettling;
    private @Nullable Zone judgedZone;
    private @Nullable Zone zone;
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

    void measured(Finding next, @Nullable Zone nextZone) {
        PointResult result = next.result();
        if (isUnsettledBy(result)) {
            unsettling = next;
            return;
        }
        if (lasting != null && result.verdict() != Verdict.EXCEEDED) {
            ended.add(lasting.endedBy(next));
            lasting = null;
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
            dueOn = Schedule.dueAfter(next.moment().on());
        }
    }

    /** Only a pass that measures again what had failed, or what the meter could not tell, puts an end to that. */
    private boolean isUnsettledBy(PointResult result) {
        return switch (result.verdict()) {
            case EXCEEDED -> false;
            case INCONCLUSIVE -> lasting != null;
            case COMPLIANT -> !covers(result.measuredChannels(), toMeasureAgain());
        };
    }

    private List<Channel> toMeasureAgain() {
        if (lasting != null) {
            return lasting.failedChannels();
        }
        return finding == null ? List.of() : finding.doubtfulChannels();
    }

    private static boolean covers(List<Channel> measured, List<Channel> wanted) {
        return wanted.stream()
                .allMatch(needed -> needed.band()
                        .coveredBy(measured.stream()
                                .filter(channel -> channel.quantity() == needed.quantity())
                                .map(Channel::band)
                                .toList()));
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
        boolean rezoned = zone != null && zone != judgedZone;
        return new PointState(point, finding, unsettling, toMeasureAgain(), all, stay, zone, rezoned, dueOn);
    }

    private void adopt(Finding next) {
        finding = next;
        unsettling = null;
        if (next.verdict() == Verdict.EXCEEDED) {
            lasting = lasting == null ? Exceedance.begunBy(next) : lasting.confirmedBy(next);
        }
    }
}
