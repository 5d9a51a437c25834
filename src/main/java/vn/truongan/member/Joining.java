package vn.truongan.member;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.UUID;
import org.hibernate.Session;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.organisation.Organisations;
import vn.truongan.storage.Condition;
import vn.truongan.storage.Hashes;
import vn.truongan.storage.Lists;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.Memberships;
import vn.truongan.tenancy.Person;
import vn.truongan.tenancy.RowSecurity;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;
import vn.truongan.time.PortalClock;

/** What the holder of an invitation's link does with it. */
@ApplicationScoped
@Transactional
public class Joining {

    /** What the signed-in person would become by accepting, or what they are already. */
    record Offer(Caller member, boolean joined) {}

    private final Session session;
    private final Lists lists;
    private final Organisations organisations;
    private final Memberships memberships;
    private final RowSecurity rowSecurity;
    private final Turns turns;
    private final Tenant tenant;
    private final EventLog events;
    private final PortalClock clock;

    Joining(
            Session session,
            Lists lists,
            Organisations organisations,
            Memberships memberships,
            RowSecurity rowSecurity,
            Turns turns,
            Tenant tenant,
            EventLog events,
            PortalClock clock) {
        this.session = session;
        this.lists = lists;
        this.organisations = organisations;
        this.memberships = memberships;
        this.rowSecurity = rowSecurity;
        this.turns = turns;
        this.tenant = tenant;
        this.events = events;
        this.clock = clock;
    }

    Offer offer(String secret) {
        return offerOf(requireOpen(presented(secret)));
    }

    /** Someone who is a member already keeps their role and does not use the link up. */
    public Caller accept(String secret) {
        Invitation seen = presented(secret);
        turns.takeAt(seen.organisationId());
        // Whoever went first may have used it or revoked it.
        session.detach(seen);
        Invitation invitation = presented(secret);
        Offer offer = offerOf(invitation);
        Caller member = offer.member();
        if (offer.joined()) {
            return member;
        }
        UUID id = requireOpen(invitation).view().id();
        tenant.actAs(member.requireUnsuspended());
        session.find(Invitation.class, id).use(clock.now());
        memberships.add(member);
        events.record(EventKind.MEMBER_JOINED.of(id, member.person().name()).as(member.role()));
        return member;
    }

    private Offer offerOf(Invitation invitation) {
        Person person = tenant.person().orElseThrow();
        UUID organisationId = invitation.organisationId();
        return memberships
                .find(person, organisationId)
                .map(member -> new Offer(member, true))
                .orElseGet(() -> new Offer(
                        organisations
                                .view(organisationId)
                                .actedForBy(person, invitation.view().role()),
                        false));
    }

    private Invitation presented(String secret) {
        String hash = Hashes.of(secret);
        rowSecurity.present(hash);
        return lists.one(Invitation.class, "from Invitation i", Condition.of("i.secretHash = :hash", "hash", hash))
                .orElseThrow(Joining::lapsed);
    }

    private Invitation requireOpen(Invitation invitation) {
        if (!invitation.isOpenAt(clock.now())) {
            throw lapsed();
        }
        return invitation;
    }

    private static Refusal lapsed() {
        return Refusal.of(Refusal.Kind.NOT_FOUND, Message.of("invitation_lapsed"));
    }
}
