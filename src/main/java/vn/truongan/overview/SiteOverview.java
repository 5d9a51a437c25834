package vn.truongan.overview;

import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.action.ActionView;
import vn.truongan.audit.LoggedEvent;
import vn.truongan.declaration.DeclarationView;
import vn.truongan.order.OrderView;
import vn.truongan.status.SiteState;
import vn.truongan.storage.Slice;
import vn.truongan.survey.SurveyView;

/** Everything that a site's page shows. */
public record SiteOverview(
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

    public SiteSnapshot now() {
        return new SiteSnapshot(state, today);
    }
}
