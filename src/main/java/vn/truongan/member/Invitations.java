package vn.truongan.member;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.Session;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.input.Fields;
import vn.truongan.organisation.Organisations;
import vn.truongan.storage.Condition;
import vn.truongan.storage.Lists;
import vn.truongan.storage.Paging;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.Memberships;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Role;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;
import vn.truongan.time.PortalClock;

/** Makes and revokes invitations. */
@ApplicationScoped
@Transactional
public class Invitations {

    private static final int MOST_OPEN = 50;

    /** A browser shows only the answer to the second click of two, so that answer needs a link too. */
    private static final Duration DOUBLE_CLICK = Duration.ofSeconds(10);

    /** The secret is known only now. */
    public record Made(InvitationView invitation, String secret) {

        @Override
        public String toString() {
            return invitation.toString();
        }
    }

    private final Session session;
    private final Lists lists;
    private final Organisations organisations;
    private final Memberships memberships;
    private final Turns turns;
    private final Tenant tenant;
    private final EventLog events;
    private final PortalClock clock;

    Invitations(
            Session session,
            Lists lists,
            Organisations organisations,
            Memberships memberships,
            Turns turns,
            Tenant tenant,
            EventLog events,
            PortalClock clock) {
        this.session = session;
        this.lists = lists;
        this.organisations = organisations;
        this.memberships = memberships;
        this.turns = turns;
        this.tenant = tenant;
        this.events = events;
        this.clock = clock;
    }

    /** An admin invites a colleague. */
    public Made invite(Fields fields) {
        Caller admin = turns.take().requireAdmin().requireUnsuspended();
        String invitee = fields.text("invitee", 200);
        Role role = fields.checked(fields.constant("role", Members.ROLES));
        Optional<Invitation> earlier = lookUp(fields.newId());
        if (earlier.isPresent()) {
            return again(earlier.get());
        }
        if (open().size() >= MOST_OPEN) {
            throw Refusal.conflict(Message.of("member_too_many_invitations", MOST_OPEN));
        }
        events.record(EventKind.MEMBER_INVITED.of(fields.newId(), invitee).as(role));
        return keep(new Invitation(fields.newId(), admin.organisationId(), role, invitee, admin, clock.now()));
    }

    /** The operator invites an organisation's first admin. Earlier links lapse, so one sent astray can be replaced. */
    public Made inviteAdmin(UUID organisationId) {
        Caller operator = tenant.caller().requireWriter(OrganisationKind.OPERATOR);
        turns.takeAt(organisationId);
        String name = organisations.view(organisationId).name();
        // Otherwise the operator could invite itself into any tenant's records.
        if (!memberships.adminNames(organisationId).isEmpty()) {
            throw Refusal.conflict(Message.of("invitation_has_admin"));
        }
        openAmong(of(organisationId)).forEach(Invitation::revoke);
        UUID id = UUID.randomUUID();
        events.recordInBoth(
                organisationId, EventKind.MEMBER_INVITED.of(id, name).as(Role.ADMIN));
        return keep(new Invitation(id, organisationId, Role.ADMIN, name, operator, clock.now()));
    }

    /** Oldest first. */
    List<InvitationView> open() {
        return openAmong(of(tenant.caller().requireAdmin().organisationId())).stream()
                .map(Invitation::view)
                .toList();
    }

    void revoke(UUID id) {
        turns.take().requireAdmin();
        Invitation invitation = lookUp(id).orElseThrow(Refusal::notFound);
        if (invitation.isUsed()) {
            throw Refusal.conflict(Message.of("member_invitation_used"));
        }
        if (invitation.isOpenAt(clock.now())) {
            end(invitation);
        }
    }

    /** Or someone who has lost the right to invite could come in by a link of their own. */
    void revokeAllBy(String subject) {
        Condition madeHere = Condition.of(
                "i.inviterOrganisationId = :own", "own", tenant.caller().organisationId());
        openAmong(madeHere.and("i.inviterSubject = :subject", "subject", subject))
                .forEach(this::end);
    }

    private void end(Invitation invitation) {
        invitation.revoke();
        events.recordInBoth(
                invitation.organisationId(),
                EventKind.INVITATION_REVOKED.of(
                        invitation.view().id(), invitation.view().invitee()));
    }

    private Made keep(Invitation invitation) {
        String secret = invitation.newSecret();
        session.persist(invitation);
        return new Made(invitation.view(), secret);
    }

    private Made again(Invitation invitation) {
        Instant now = clock.now();
        if (!invitation.isOpenAt(now)
                || invitation.view().createdAt().plus(DOUBLE_CLICK).isBefore(now)) {
            throw Refusal.conflict(Message.of("member_link_shown_before"));
        }
        return new Made(invitation.view(), invitation.newSecret());
    }

    private Optional<Invitation> lookUp(UUID id) {
        return lists.one(
                Invitation.class,
                "from Invitation i",
                of(tenant.caller().organisationId()).and("i.id = :id", "id", id));
    }

    private List<Invitation> openAmong(Condition some) {
        Condition open = some.and("i.usedAt is null and i.expiresAt > :now", "now", clock.now());
        return lists.slice(Invitation.class, "from Invitation i", open, "i.createdAt, i.id", Paging.ALL)
                .items();
    }

    private static Condition of(UUID organisationId) {
        return Condition.of("i.organisationId = :organisation", "organisation", organisationId);
    }
}
