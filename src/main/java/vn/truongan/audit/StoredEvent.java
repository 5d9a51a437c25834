package vn.truongan.audit;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.tenancy.Role;

/** Mapped for queries alone. {@link EventLog} inserts events, and nothing can alter them. */
@Entity
@org.hibernate.annotations.Immutable
@jakarta.persistence.Table(name = "event")
class StoredEvent {

    @Id
    long id;

    UUID organisationId;

    @Nullable
    UUID siteId;

    @Enumerated(EnumType.STRING)
    EventKind kind;

    UUID recordId;
    String label;

    @Nullable
    String reason;

    @Enumerated(EnumType.STRING)
    @Nullable
    Role role;

    String search;
    String actorName;
    String actorSearch;
    UUID actorOrganisationId;
    String actorOrganisationName;
    Instant occurredAt;

    StoredEvent() {}
}
