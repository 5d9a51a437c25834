package vn.truongan.organisation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.Session;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.input.Fields;
import vn.truongan.storage.Condition;
import vn.truongan.storage.Lists;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Sequencer;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.Memberships;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Person;
import vn.truongan.tenancy.Role;
import vn.truongan.tenancy.Standing;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;
import vn.truongan.time.PortalClock;

/**
 * A signed-in person founds an employer or a lab, and becomes its admin. Nothing here looks at another tenant, so the
 * answer is the same whether or not someone else claims or holds the tax code.
 */
@ApplicationScoped
@Transactional
public class Founding {

    static final List<OrganisationKind> KINDS = List.of(OrganisationKind.EMPLOYER, OrganisationKind.LAB);

    /** Keeps one account from flooding an authority's list. */
    static final int MOST_UNCONFIRMED = 5;

    private final Session session;
    private final Lists lists;
    private final Memberships memberships;
    private final Sequencer sequencer;
    private final Tenant tenant;
    private final EventLog events;
    private final PortalClock clock;

    Founding(
            Session session,
            Lists lists,
            Memberships memberships,
            Sequencer sequencer,
            Tenant tenant,
            EventLog events,
            PortalClock clock) {
        this.session = session;
        this.lists = lists;
        this.memberships = memberships;
        this.sequencer = sequencer;
        this.tenant = tenant;
        this.events = events;
        this.clock = clock;
    }

    /** The request then acts for the new organisation. */
    public Caller found(Fields fields) {
        Person founder = tenant.person().orElseThrow();
        OrganisationKind kind = fields.constant("kind", KINDS);
        Identity identity = Identity.claimed(fields, kind);
        Contact contact = fields.checked(Contact.readWithPhone(fields));

        UUID id = idOf(founder.subject() + fields.newId());
        sequencer.takeTurnOn(idOf(founder.subject()));
        Optional<Caller> clickedBefore = memberships.find(founder, id);
        if (clickedBefore.isPresent()) {
            tenant.actAs(clickedBefore.get());
            return clickedBefore.get();
        }
        requireRoom(founder, kind, identity);

        Organisation organisation = new Organisation(id, kind, identity, contact, Standing.UNVERIFIED, clock.now());
        Caller admin = organisation.view().actedForBy(founder, Role.ADMIN);
        tenant.actAs(admin);
        // The founder has sent the same form before, and has since left or been removed.
        if (session.find(Organisation.class, id) != null) {
            tenant.identify(founder);
            throw Refusal.conflict(Message.of("signup_sent_before"));
        }
        session.persist(organisation);
        session.flush();
        memberships.add(admin);
        events.record(EventKind.ORGANISATION_CREATED.of(id, identity.name()).with(organisation.view()));
        return admin;
    }

    private void requireRoom(Person founder, OrganisationKind kind, Identity identity) {
        List<UUID> ids =
                memberships.of(founder).stream().map(Caller::organisationId).toList();
        List<OrganisationView> own = lists.slice(
                        Organisation.class,
                        "from Organisation o",
                        Condition.of("o.id in :ids", "ids", ids),
                        "o.id",
                        Paging.ALL)
                .map(Organisation::view)
                .items();
        for (OrganisationView joined : own) {
            if (joined.kind() == kind && Objects.equals(joined.taxCode(), identity.taxCode())) {
                throw Refusal.invalid("taxCode", Message.of("signup_member_already", joined.name()));
            }
        }
        if (own.stream()
                        .filter(joined -> joined.standing() != Standing.VERIFIED)
                        .count()
                >= MOST_UNCONFIRMED) {
            throw Refusal.conflict(Message.of("signup_too_many", MOST_UNCONFIRMED));
        }
    }

    private static UUID idOf(String name) {
        return UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8));
    }
}
