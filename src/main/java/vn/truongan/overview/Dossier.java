package vn.truongan.overview;

import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.action.ActionView;
import vn.truongan.audit.LoggedEvent;
import vn.truongan.declaration.DeclarationView;
import vn.truongan.order.OrderView;
import vn.truongan.site.TransmitterView;
import vn.truongan.status.Schedule;
import vn.truongan.status.SiteState;
import vn.truongan.storage.Slice;
import vn.truongan.survey.SurveyView;
import vn.truongan.text.Message;

/** Everything that a site's page shows. */
public record Dossier(
        SiteState state,
        LocalDate today,
        Slice<ActionView> actions,
        Slice<SurveyView> surveys,
        List<OrderView> openOrders,
        List<DeclarationView> declarations,
        List<LoggedEvent> history) {

    /** The id of the declaration by which something is retired; null while it is in use. */
    public @Nullable UUID retirementOf(UUID subjectId) {
        return declarations.stream()
                .filter(declaration -> declaration.retires(subjectId))
                .map(DeclarationView::id)
                .findFirst()
                .orElse(null);
    }

    public @Nullable Schedule schedule() {
        return Schedule.ofAny(state.nextDueOn(), today);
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
