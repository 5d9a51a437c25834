package vn.truongan.notification;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.EventKind;
import vn.truongan.text.Formats;

/**
 * An event that someone must hear of.
 *
 * @param ownerName of the organisation in whose log it is
 * @param counterpartId the lab of its order, or the authority that gave its directive
 */
record News(
        String kind,
        UUID recordId,
        String label,
        @Nullable String reason,
        @Nullable UUID siteId,
        @Nullable String siteName,
        @Nullable String province,
        String ownerName,
        UUID actorId,
        String actorName,
        @Nullable UUID counterpartId,
        Instant occurredAt) {

    EventKind event() {
        return EventKind.valueOf(kind);
    }

    NewsRule rule() {
        return NewsRule.of(event()).orElseThrow();
    }

    /** News with the same key makes one notice: the exceedances of a site, or one party's orders. */
    Object storyKey() {
        LocalDate day = LocalDate.ofInstant(occurredAt, Formats.VIETNAM);
        return switch (event()) {
            case ACTION_OPENED, ACTION_REOPENED, SITE_MOVED -> List.of(requireNonNull(siteId), day);
            case ORDER_PLACED, ORDER_CANCELLED, ORDER_DECLINED -> List.of(kind, actorId, String.valueOf(reason), day);
            default -> this;
        };
    }

    String path() {
        return rule().path().replace("{id}", recordId.toString()).replace("{site}", String.valueOf(siteId));
    }
}
