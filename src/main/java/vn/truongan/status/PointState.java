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
 * @param exceedances all it has had, in order
 * @param zone the one it was last judged under, or has been given since
 * @param rezoned whether it has since been put in a zone that it was not judged under
 */
public record PointState(
        PointView point,
        @Nullable Finding finding,
        @Nullable Finding unsettling,
        List<Channel> toMeasureAgain,
        List<Exceedance> exceedances,
        @Nullable Stay stay,
        @Nullable Zone zone,
        boolean rezoned,
        LocalDate dueOn) {

    /** A pass does not speak for a transmitter that was linked or retuned afterwards, or for another zone. */
    public Exposure exposure() {
        if (finding == null) {
            return Exposure.NOT_MEASURED;
        }
        return isPassWithGap(finding) ? Exposure.INCONCLUSIVE : Exposure.of(finding.verdict());
    }

    public boolean isLapsedPassOn(LocalDate today) {
        return exposure().isLapsedPass(Schedule.of(dueOn, today));
    }

    public Message reason() {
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
        List<Message> advice = new ArrayList<>(finding == null ? List.of() : finding.advice());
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
        return finding != null && point.transmitters().contains(transmitter);
    }

    private boolean isPassWithGap(Finding found) {
        return found.verdict() == Verdict.COMPLIANT
                && (rezoned || !uncovered(found).isEmpty());
    }

    private List<TransmitterView> uncovered(Finding found) {
        List<Band> measured = found.result().fieldBands();
        return point.transmitters().stream()
                .filter(transmitter -> !transmitter.band().coveredBy(measured))
                .toList();
    }
}
