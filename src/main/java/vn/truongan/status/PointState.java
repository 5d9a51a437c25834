package vn.truongan.status;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vn.truongan.explanation.Wording;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.Channel;
import vn.truongan.regulation.Stay;
import vn.truongan.regulation.Verdict;
import vn.truongan.regulation.Zone;
import vn.truongan.site.PointView;
import vn.truongan.site.TransmitterView;
import vn.truongan.site.Work;
import vn.truongan.text.Message;

/**
 * Where a point stands after the replay.
 *
 * @param finding null if it was never measured
 * @param unsettling a later result that failed to end its exceedance or its doubt
 * @param results those of the surveys that stand, in order
 * @param exceedances all it has had, in order
 * @param zone the one it was last judged under, or has been given since
 * @param rezoned whether it has since been put in a zone that it was not judged under
 * @param clearedByEntry whether something that had failed or was in doubt has passed only in the employer's entries
 * @param inUse false if it, its site or all its transmitters are retired
 * @param due null if it is inactive
 */
public record PointState(
        PointView point,
        @Nullable Finding finding,
        @Nullable Finding unsettling,
        List<Channel> toMeasureAgain,
        List<Finding> results,
        List<Exceedance> exceedances,
        @Nullable Stay stay,
        @Nullable Zone zone,
        boolean rezoned,
        boolean clearedByEntry,
        boolean inUse,
        @Nullable Due due) {

    public boolean isActive() {
        return due != null;
    }

    public @Nullable LocalDate dueOn() {
        return due == null ? null : due.on();
    }

    public @Nullable Declared declared() {
        if (!isActive()) {
            return Declared.RETIREMENT;
        }
        if (finding == null) {
            return null;
        }
        if (finding.declared() != null || exposure() != Exposure.COMPLIANT) {
            return finding.declared();
        }
        if (clearedByEntry) {
            return Declared.OUTSIDE_RESULT;
        }
        return missesATransmitterRetiredSince(finding) ? Declared.RETIREMENT : null;
    }

    /** A pass does not speak for a transmitter that was linked or retuned afterwards, or for another zone. */
    public Exposure exposure() {
        if (!isActive()) {
            return Exposure.INACTIVE;
        }
        if (finding == null) {
            return Exposure.NOT_MEASURED;
        }
        return isPassWithGap(finding) ? Exposure.INCONCLUSIVE : Exposure.of(finding.verdict());
    }

    /** Whether it fails on daily time alone, so that a shorter stay could mend it. */
    public boolean canBeRestricted() {
        return exposure() == Exposure.EXCEEDED && finding != null && finding.failsOnTimeAlone();
    }

    public boolean isLapsedPassOn(LocalDate today) {
        return exposure().isLapsedPass(Schedule.ofAny(dueOn(), today));
    }

    public Message reason() {
        if (!isActive()) {
            return wasExceeded() ? Message.of("status_inactive_exceeded") : Message.of("status_inactive");
        }
        if (finding == null) {
            return Message.of("status_never_measured");
        }
        if (!isPassWithGap(finding)) {
            return finding.reason();
        }
        return rezoned
                ? Message.of("status_rezoned")
                : Message.of(
                        "status_transmitter_uncovered",
                        uncovered(finding).stream().map(TransmitterView::name).toList());
    }

    public List<Message> advice() {
        if (!isActive()) {
            return List.of();
        }
        List<Message> advice = new ArrayList<>(finding == null ? List.of() : finding.advice());
        if (!inUse) {
            advice.add(Message.of("status_exceeded_though_retired"));
        }
        if (unsettling != null) {

            advice.add(Message.of(
                    "status_unsettled",
                    unsettling.moment().on(),
                    toMeasureAgain.stream().map(Wording::channel).toList()));
        }
        return advice;
    }

    Work found() {
        return stay == null ? Work.UNKNOWN : new Work(stay.job(), stay.minutesPerDay(), zone);
    }

    boolean isMeasuredBeside(TransmitterView transmitter) {
        return isActive() && finding != null && point.transmitters().contains(transmitter);
    }

    /** Whether its site would look worse without the employer's word. A retired point that had passed changes nothing. */
    boolean easesSiteByDeclaration() {
        if (isActive() || finding == null) {
            return isActive() && declared() != null;
        }
        return finding.verdict() != Verdict.COMPLIANT
                || isPassWithGap(finding)
                || clearedByEntry
                || finding.declared() == Declared.RESTRICTION;
    }

    private boolean missesATransmitterRetiredSince(Finding found) {
        return point.transmitters().stream()
                .anyMatch(transmitter ->
                        isOnOrAfter(transmitter.retiredOn(), found.moment().on())
                                && !transmitter.band().coveredBy(found.result().fieldBands()));
    }

    /** Whether it was never measured, and went out of use on or after that day. */
    boolean escapedMeasuringSince(LocalDate day) {
        return !isActive()
                && finding == null
                && (isOnOrAfter(point.retiredOn(), day)
                        || point.transmitters().stream().anyMatch(source -> isOnOrAfter(source.retiredOn(), day)));
    }

    static boolean isOnOrAfter(@Nullable LocalDate retiredOn, LocalDate day) {
        return retiredOn != null && !retiredOn.isBefore(day);
    }

    private boolean wasExceeded() {
        return finding != null && finding.verdict() == Verdict.EXCEEDED;
    }

    private boolean isPassWithGap(Finding found) {
        return found.verdict() == Verdict.COMPLIANT
                && (rezoned || !uncovered(found).isEmpty());
    }

    private List<TransmitterView> uncovered(Finding found) {
        List<Band> measured = found.result().fieldBands();
        return point.transmitters().stream()
                .filter(transmitter ->
                        !transmitter.isRetired() && !transmitter.band().coveredBy(measured))
                .toList();
    }
}
