package vn.truongan.organisation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.Base64;
import java.util.UUID;
import org.hibernate.Session;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.storage.Hashes;
import vn.truongan.storage.Sequencer;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.Memberships;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Person;
import vn.truongan.tenancy.Role;
import vn.truongan.tenancy.RowSecurity;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;
import vn.truongan.time.PortalClock;

@ApplicationScoped
@Transactional
public class Invitations {

    static final Duration VALIDITY = Duration.ofDays(7);

    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int SECRET_BYTES = 32;

    private final Session session;
    private final Organisations organisations;
    private final Memberships memberships;
    private final RowSecurity rowSecurity;
    private final Sequencer sequencer;
    private final Tenant tenant;
    private final EventLog events;
    private final PortalClock clock;

    Invitations(
            Session session,
            Organisations organisations,
            Memberships memberships,
            RowSecurity rowSecurity,
            Sequencer sequencer,
            Tenant tenant,
            EventLog events,
            PortalClock clock) {
        this.session = session;
        this.organisations = organisations;
        this.memberships = memberships;
        this.rowSecurity = rowSecurity;
        this.sequencer = sequencer;
        this.tenant = tenant;
        this.events = events;
        this.clock = clock;
    }

    /** The operator invites an organisation's admin. Earlier links lapse, so one sent astray can be replaced. */
    public String inviteAdmin(UUID organisationId) {
        tenant.caller().requireWriter(OrganisationKind.OPERATOR);
        OrganisationView organisation = organisations.find(organisationId).view();
        boolean foreign = organisation.kind() != OrganisationKind.OPERATOR;
        // Otherwise the operator could invite itself into any tenant's records.
        if (foreign && !memberships.adminNames(organisationId).isEmpty()) {
            throw Refusal.conflict(Message.of("invitation_has_admin"));
        }
        session.createMutationQuery(
                        "update Invitation set expiresAt = :now where organisationId = :id and expiresAt > :now")
                .setParameter("now", clock.now())
                .setParameter("id", organisationId)
                .executeUpdate();

        byte[] random = new byte[SECRET_BYTES];
        RANDOM.nextBytes(random);
        String secret = Base64.getUrlEncoder().withoutPadding().encodeToString(random);
        session.persist(new Invitation(
                Hashes.of(secret), organisationId, Role.ADMIN, clock.now().plus(VALIDITY)));
        events.record(EventKind.MEMBER_INVITED.of(organisationId, organisation.name()));
        return secret;
    }

    /** What the signed-in person would become by accepting. */
    public Caller offer(String secret) {
        Person person = tenant.person().orElseThrow();
        rowSecurity.present(Hashes.of(secret));
        Invitation invitation = session.find(Invitation.class, Hashes.of(secret));
        if (invitation == null || !invitation.isOpenAt(clock.now())) {
            throw Refusal.of(Refusal.Kind.NOT_FOUND, Message.of("invitation_lapsed"));
        }
        OrganisationView organisation =
                organisations.find(invitation.organisationId()).view();
        return organisation.actedForBy(person, invitation.role());
    }

    public Caller accept(String secret) {
        sequencer.takeTurnOn(UUID.nameUUIDFromBytes(secret.getBytes(StandardCharsets.UTF_8)));
        Caller member = offer(secret);
        tenant.actAs(member);
        session.find(Invitation.class, Hashes.of(secret)).use(clock.now());
        memberships.add(member);
        events.record(EventKind.MEMBER_JOINED
                .of(member.organisationId(), member.person().name())
                .with(member.role()));
        return member;
    }
}
