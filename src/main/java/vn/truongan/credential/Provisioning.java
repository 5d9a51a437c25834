package vn.truongan.credential;

import io.quarkus.logging.Log;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import vn.truongan.input.Fields;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.Person;
import vn.truongan.tenancy.Role;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;
import vn.truongan.time.PortalClock;

/**
 * Keeps the portal and Keycloak in step, which share no transaction. A membership begins last and ends first, so a
 * failure in between leaves at worst a client that opens nothing.
 */
@ApplicationScoped
class Provisioning {

    static final int MAX_CREDENTIALS = 10;
    static final List<Role> ROLES = List.of(Role.EDITOR, Role.VIEWER);

    /** A browser shows only the answer to the second click of two, so that answer needs the secret too. */
    private static final Duration DOUBLE_CLICK = Duration.ofSeconds(10);

    record Created(CredentialView credential, String secret) {

        @Override
        public String toString() {
            return credential.toString();
        }
    }

    private record Request(UUID id, String label, Role role, Caller admin) {}

    private final Credentials credentials;
    private final ServiceClients clients;
    private final Tenant tenant;
    private final PortalClock clock;

    Provisioning(Credentials credentials, ServiceClients clients, Tenant tenant, PortalClock clock) {
        this.credentials = credentials;
        this.clients = clients;
        this.tenant = tenant;
        this.clock = clock;
    }

    Created create(Fields fields) {
        Caller admin = tenant.caller().requireAdmin().requireUnsuspended();
        Request request = fields.checked(
                new Request(fields.newId(), fields.text("label", 100), fields.constant("role", ROLES), admin));
        // New for each attempt, so that tidying up after one can never remove the client of another.
        UUID clientKey = UUID.randomUUID();
        try {
            return QuarkusTransaction.requiringNew()
                    .call(() -> credentials
                            .lookUpForChange(request.id())
                            .map(this::again)
                            .orElseGet(() -> make(request, clientKey)));
        } catch (Refusal refusal) {
            throw refusal;
        } catch (RuntimeException failure) {
            Log.error("An API credential could not be made", failure);
            clients.remove(clientKey);
            throw Refusal.of(Refusal.Kind.UNAVAILABLE, Message.of("credential_not_created"));
        }
    }

    /** Whether its client is gone from Keycloak too. If not, revoking it again tries again. */
    boolean revoke(UUID id) {
        ApiCredential credential = credentials.revoke(id);
        boolean gone = credential.state() == CredentialState.REMOVED || clients.remove(credential.clientKey());
        if (gone) {
            credentials.noteRemoved(id);
        }
        return gone;
    }

    private Created make(Request request, UUID clientKey) {
        if (credentials.all().size() >= MAX_CREDENTIALS) {
            throw Refusal.conflict(Message.of("credential_too_many", MAX_CREDENTIALS));
        }
        Caller admin = request.admin();
        Person account = clients.create(clientKey, "API " + request.label(), admin.organisationId());
        String secret = clients.secret(clientKey);
        Caller member = admin.colleague(account, request.role());
        var credential =
                new ApiCredential(request.id(), request.label(), clientKey, member, admin.person(), clock.now());
        credentials.admit(credential, member);
        return new Created(credential.view(), secret);
    }

    private Created again(ApiCredential made) {
        CredentialView view = made.view();
        if (view.revoked() || view.createdAt().plus(DOUBLE_CLICK).isBefore(clock.now())) {
            throw Refusal.conflict(Message.of("credential_shown_before"));
        }
        return new Created(view, clients.secret(made.clientKey()));
    }
}
