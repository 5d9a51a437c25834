package vn.truongan.member;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;
import vn.truongan.storage.Hashes;
import vn.truongan.storage.LinkSecrets;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.Role;

/** A one-time way into an organisation. Only the hash of its secret is kept. */
@Entity
@DynamicUpdate
class Invitation {

    private static final Duration VALIDITY = Duration.ofDays(7);

    @Id
    private UUID id;

    @Column(nullable = false)
    private String secretHash = "";

    private UUID organisationId;

    @Enumerated(EnumType.STRING)
    private Role role;

    private String invitee;

    @Column(updatable = false)
    private UUID inviterOrganisationId;

    @Column(updatable = false)
    private String inviterSubject;

    private String inviterName;
    private Instant createdAt;
    private Instant expiresAt;
    private @Nullable Instant usedAt;

    Invitation() {}

    Invitation(UUID id, UUID organisationId, Role role, String invitee, Caller inviter, Instant now) {
        this.id = id;
        this.organisationId = organisationId;
        this.role = role;
        this.invitee = invitee;
        this.inviterOrganisationId = inviter.organisationId();
        this.inviterSubject = inviter.person().subject();
        this.inviterName = inviter.person().name();
        this.createdAt = now;
        this.expiresAt = now.plus(VALIDITY);
    }

    /** Any earlier secret stops working. */
    String newSecret() {
        String secret = LinkSecrets.next();
        secretHash = Hashes.of(secret);
        return secret;
    }

    UUID organisationId() {
        return organisationId;
    }

    boolean isOpenAt(Instant now) {
        return usedAt == null && now.isBefore(expiresAt);
    }

    boolean isUsed() {
        return usedAt != null;
    }

    void use(Instant now) {
        usedAt = now;
    }

    /** Not as of now, since another replica's clock may be behind. */
    void revoke() {
        expiresAt = Instant.EPOCH;
    }

    InvitationView view() {
        return new InvitationView(id, invitee, role, inviterName, createdAt, expiresAt);
    }
}
