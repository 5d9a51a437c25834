package vn.truongan.credential;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.Person;
import vn.truongan.tenancy.Role;

@Entity
@DynamicUpdate
class ApiCredential {

    @Id
    private UUID id;

    @Column(updatable = false)
    private UUID organisationId;

    private String label;

    @Enumerated(EnumType.STRING)
    private Role role;

    private UUID clientKey;
    private String subject;
    private String createdBy;
    private Instant createdAt;

    @Enumerated(EnumType.STRING)
    private CredentialState state;

    ApiCredential() {}

    ApiCredential(UUID id, String label, UUID clientKey, Caller member, Person creator, Instant createdAt) {
        this.id = id;
        this.organisationId = member.organisationId();
        this.label = label;
        this.role = member.role();
        this.clientKey = clientKey;
        this.subject = member.person().subject();
        this.createdBy = creator.name();
        this.createdAt = createdAt;
        this.state = CredentialState.ACTIVE;
    }

    UUID clientKey() {
        return clientKey;
    }

    String subject() {
        return subject;
    }

    CredentialState state() {
        return state;
    }

    void moveTo(CredentialState next) {
        state = next;
    }

    CredentialView view() {
        return new CredentialView(
                id,
                label,
                role,
                ServiceClients.clientId(clientKey),
                createdBy,
                createdAt,
                state != CredentialState.ACTIVE);
    }
}
