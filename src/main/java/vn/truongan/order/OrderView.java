package vn.truongan.order;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.AtSite;
import vn.truongan.tenancy.Standing;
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

        Instant placedAt,

        @Schema(description = "Given while the order is open") @Nullable
        Standing employerStanding,

        @Schema(description = "It is open, but its lab may not issue results now")
        boolean labBarred)
        implements AtSite {

    /** Its marks in words, for an export. */
    List<Object> remarks() {
        return Stream.<Object>concat(
                        Stream.ofNullable(employerStanding).filter(standing -> standing != Standing.VERIFIED),
                        labBarred ? Stream.of(Message.of("order_lab_barred")) : Stream.empty())
                .toList();
    }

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
