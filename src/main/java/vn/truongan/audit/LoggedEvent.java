package vn.truongan.audit;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A line of a site's history. */
public record LoggedEvent(
        EventKind kind,
        UUID recordId,
        String siteName,
        String label,
        @Nullable String reason,
        String actor,
        String actorOrganisation,
        Instant occurredAt) {}
