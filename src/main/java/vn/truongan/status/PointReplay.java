package vn.truongan.status;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vn.truongan.regulation.PointResult;
import vn.truongan.regulation.Stay;
import vn.truongan.regulation.StayVerdict;
import vn.truongan.regulation.Verdict;
import vn.truongan.site.PointView;

/** One point's status as the facts go by. */
final class PointReplay {

    private final PointView point;
    private final List<Exceedance> ended = new ArrayList<>();
    private @Nullable Exceedance lasting;
    private @Nullable Finding finding;
    private @Nullable Stay stay;
    private @Nullable Finding unsettling;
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

    void measured(Finding next) {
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
        if (result.verdict() != Verdict.INCONCLUSIVE) {
            dueOn = Schedule.dueAfter(next.moment().on());
        }
    }

    /** A register without a job does not take away the one that the lab found. */
    void workChanged(@Nullable String job, @Nullable Integer minutesPerDay) {
        if (stay != null) {
            stay = stay.withWork(job == null ? stay.job() : job, minutesPerDay);
        }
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
        return new PointState(point, finding, unsettling, all, stay, dueOn);
    }

    private void adopt(Finding next) {
        finding = next;
        unsettling = null;
        if (next.verdict() == Verdict.EXCEEDED) {
            lasting = lasting == null ? Exceedance.begunBy(next) : lasting.confirmedBy(next);
        }
    }
}
