package vn.truongan.order;

import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.AtSite;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;

@Schema(name = "Order")
public record OrderView(
        UUID id,
        UUID employerId,
        String employerName,
        UUID siteId,
        String siteName,
        String siteAddress,
        UUID labId,
        String labName,
        LocalDate plannedOn,
        @Nullable String note,
        OrderState state,

        @Schema(description = "Why it was declined, or is being revised") @Nullable
        String reason,

        Instant placedAt)
        implements AtSite {

    OrderView requireAwaitingVisit() {
        if (!state.awaitsVisit()) {
            throw Refusal.conflict(Message.of("order_has_ended", state));
        }
        return this;
    }

    public OrderView requireOpen() {
        if (!state.isOpen()) {
            throw Refusal.conflict(Message.of("order_closed", state));
        }
        return this;
    }
}
