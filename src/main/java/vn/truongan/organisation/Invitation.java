package vn.truongan.organisation;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;
import vn.truongan.tenancy.Role;

/** A one-time way into an organisation. Only the hash of its secret is kept. */
@Entity
@DynamicUpdate
class Invitation {

    @Id
    private String secretHash;

    private UUID organisationId;

    @Enumerated(EnumType.STRING)
    private Role role;

    private Instant expiresAt;
    private @Nullable Instant usedAt;

    Invitation() {}

    Invitation(String secretHash, UUID organisationId, Role role, Instant expiresAt) {
        this.secretHash = secretHash;
        this.organisationId = organisationId;
        this.role = role;
        this.expiresAt = expiresAt;
    }

    UUID organisationId() {
        return organisationId;
    }

    Role role() {
        return role;
    }

    boolean isOpenAt(Instant now) {
        return usedAt == null && now.isBefore(expiresAt);
    }

    void use(Instant now) {
        usedAt = now;
    }
}
