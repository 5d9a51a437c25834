package vn.truongan.review;

import java.time.LocalDate;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.AtSite;
import vn.truongan.text.Formats;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;

/**
 * A review.
 *
 * @param overdue whether its deadline has passed with no answer
 * @param liftedOn when it ceased to bear on due dates
 */
@Schema(name = "Review")
public record ReviewView(
        UUID id,
        UUID employerId,
        String employerName,
        UUID siteId,
        String siteName,
        String authorityName,
        ReviewKind kind,
        String text,
        @Nullable Integer months,
        @Nullable LocalDate deadline,
        LocalDate issuedOn,
        String issuedBy,
        ReviewState state,
        boolean overdue,
        @Nullable LocalDate liftedOn)
        implements AtSite {

    public Message title() {
        return months == null ? Message.label(kind) : Message.of("review_every", months);
    }

    public boolean awaitsClosing() {
        return state != ReviewState.CLOSED;
    }

    /** A shorter interval outlasts the closing of its directive, until the authority lifts it. */
    public boolean shortensInterval() {
        return kind == ReviewKind.MEASURE_MORE_OFTEN && liftedOn == null;
    }

    /** What the event log calls it, in no language. */
    String label() {
        return Formats.date(issuedOn);
    }

    ReviewView requireUnclosed() {
        if (!awaitsClosing()) {
            throw Refusal.conflict(Message.of("review_is_closed"));
        }
        return this;
    }
}
