package vn.truongan.audit;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.tenancy.Role;

/** A line of an organisation's log. */
public record LogLine(
        Instant occurredAt,
        EventKind kind,
        String label,
        @Nullable String reason,
        @Nullable Role role,
        String actor,
        String actorOrganisation,
        UUID actorOrganisationId,
        @Nullable UUID siteId,
        @Nullable String siteName) {}
