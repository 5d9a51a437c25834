package vn.truongan.notification;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.text.Message;

/**
 * A notice as one member sees it now.
 *
 * @param reason in the words of whoever caused it
 * @param party the other organisation
 * @param path of what it is about, below the organisation's home
 * @param declared whether its state rests on the employer's own word
 */
public record NoticeView(
        UUID id,
        NoticeKind kind,
        Message title,
        @Nullable Message detail,
        @Nullable String reason,
        @Nullable String party,
        String path,
        Instant happenedAt,
        NoticeState state,
        boolean declared,
        boolean unread) {

    public boolean isLapsed() {
        return state == NoticeState.LAPSED;
    }

    /** Its mark: what it is about, or else what has become of it. */
    public Message mark() {
        return state == NoticeState.CURRENT ? Message.label(kind) : Message.label(state);
    }

    /** The theme's class for that mark. */
    public String tone() {
        if (state != NoticeState.CURRENT) {
            return isLapsed() ? "is-CANCELLED" : "is-good";
        }
        return switch (kind) {
            case EXCEEDANCE -> "is-bad";
            case ACTION_OVERDUE, MEASUREMENT_OVERDUE -> "is-OVERDUE";
            case MEASUREMENT_DUE -> "is-DUE_SOON";
            case AUTHORITY, ORGANISATION, RESULT, ORDER -> "is-info";
        };
    }
}
