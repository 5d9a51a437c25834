package vn.truongan.overview;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import vn.truongan.site.TransmitterView;
import vn.truongan.status.Schedule;
import vn.truongan.status.SiteState;
import vn.truongan.text.Message;

/** A site's state as it looked on one day. */
public record SiteSnapshot(SiteState state, LocalDate day) {
    public @Nullable Schedule schedule() {
        return Schedule.ofAny(state.nextDueOn(), day);
    }

    public boolean isLapsedPass() {
        return state.exposure().isLapsedPass(schedule());
    }

    /** The site's exposure in one sentence. */
    public Message headline() {
        long count = state.count(state.exposure());
        int total = state.activePoints().size();
        return switch (state.exposure()) {
            case EXCEEDED -> Message.of("site_headline_exceeded", count, total);
            case INCONCLUSIVE -> Message.of("site_headline_inconclusive", count, total);
            case INACTIVE -> Message.of("site_headline_inactive");
            case NOT_MEASURED -> whyNotMeasured(count, total);
            case COMPLIANT ->
                isLapsedPass() ? Message.of("site_headline_lapsed") : Message.of("site_headline_compliant", total);
        };
    }

    private Message whyNotMeasured(long unmeasured, int total) {
        if (total == 0) {
            return Message.of("site_headline_no_points");
        }
        return unmeasured > 0
                ? Message.of("site_headline_not_measured", unmeasured, total)
                : Message.of(
                        "site_headline_transmitter_unmeasured",
                        state.unmeasuredTransmitters().stream()
                                .map(TransmitterView::name)
                                .toList());
    }
}
