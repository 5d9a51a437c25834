package vn.truongan.credential;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.Session;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.storage.Sequencer;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.Memberships;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Refusal;

/** The portal's record of credentials. It is the membership that gives access, whatever Keycloak holds. */
@ApplicationScoped
@Transactional
class Credentials {

    private final Session session;
    private final Tenant tenant;
    private final Memberships memberships;
    private final Sequencer sequencer;
    private final EventLog events;

    Credentials(Session session, Tenant tenant, Memberships memberships, Sequencer sequencer, EventLog events) {
        this.session = session;
        this.tenant = tenant;
        this.memberships = memberships;
        this.sequencer = sequencer;
        this.events = events;
    }

    /** Those that have a client in Keycloak, oldest first. */
    List<CredentialView> all() {
        return session.createSelectionQuery(
                        "from ApiCredential where organisationId = :own and state <> :removed order by createdAt, id",
                        ApiCredential.class)
                .setParameter("own", tenant.caller().requireAdmin().organisationId())
                .setParameter("removed", CredentialState.REMOVED)
                .getResultStream()
                .map(ApiCredential::view)
                .toList();
    }

    CredentialView find(UUID id) {
        return lookUp(id).orElseThrow(Refusal::notFound).view();
    }

    /** Holds off the organisation's other changes to credentials until the transaction ends. */
    Optional<ApiCredential> lookUpForChange(UUID id) {
        sequencer.takeTurnOn(tenant.caller().requireAdmin().organisationId());
        return lookUp(id);
    }

    void admit(ApiCredential credential, Caller member) {
        session.persist(credential);
        memberships.addApiClient(member);
        record(EventKind.CREDENTIAL_CREATED, credential);
    }

    /** Memberships are read on every request, so this also stops the tokens already issued. */
    ApiCredential revoke(UUID id) {
        ApiCredential credential = lookUpForChange(id).orElseThrow(Refusal::notFound);
        if (credential.state() == CredentialState.ACTIVE) {
            credential.moveTo(CredentialState.REVOKED);
            memberships.remove(tenant.caller().organisationId(), credential.subject());
            record(EventKind.CREDENTIAL_REVOKED, credential);
        }
        return credential;
    }

    void noteRemoved(UUID id) {
        lookUpForChange(id).orElseThrow().moveTo(CredentialState.REMOVED);
    }

    private Optional<ApiCredential> lookUp(UUID id) {
        return session.createSelectionQuery(
                        "from ApiCredential where id = :id and organisationId = :own", ApiCredential.class)
                .setParameter("id", id)
                .setParameter("own", tenant.caller().requireAdmin().organisationId())
                .uniqueResultOptional();
    }

    private void record(EventKind kind, ApiCredential credential) {
        CredentialView view = credential.view();
        events.record(kind.of(view.id(), view.label()).with(view));
    }
}
