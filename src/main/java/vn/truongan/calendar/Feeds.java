package vn.truongan.calendar;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.Session;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.storage.Hashes;
import vn.truongan.storage.LinkSecrets;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.Memberships;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Person;
import vn.truongan.tenancy.Role;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Language;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;
import vn.truongan.time.PortalClock;

/** The secret addresses of an employer's calendar. A member has one at most, and it ends with the membership. */
@ApplicationScoped
@Transactional
class Feeds {

    private record Maker(UUID organisationId, String subject, String language) {}

    private final Session session;
    private final Memberships memberships;
    private final Tenant tenant;
    private final EventLog events;
    private final PortalClock clock;

    Feeds(Session session, Memberships memberships, Tenant tenant, EventLog events, PortalClock clock) {
        this.session = session;
        this.memberships = memberships;
        this.tenant = tenant;
        this.events = events;
        this.clock = clock;
    }

    /** The caller's own, and for an admin everyone's. */
    List<FeedView> visible() {
        Caller caller = tenant.caller().require(OrganisationKind.EMPLOYER);
        return session.createNativeQuery("""
                        select f.id, m.name, f.subject = :subject, f.created_at
                        from calendar_feed f join membership m using (organisation_id, subject)
                        where f.organisation_id = :organisation and (f.subject = :subject or :admin)
                        order by f.created_at
                        """, FeedView.class)
                .setParameter("organisation", caller.organisationId())
                .setParameter("subject", caller.person().subject())
                .setParameter("admin", caller.role() == Role.ADMIN)
                .getResultList();
    }

    FeedView find(UUID id) {
        return visible().stream()
                .filter(feed -> feed.id().equals(id))
                .findFirst()
                .orElseThrow(Refusal::notFound);
    }

    /** Gives the secret, of which only the hash is kept. */
    String create(Language language) {
        Caller caller = tenant.caller().require(OrganisationKind.EMPLOYER);
        UUID id = UUID.randomUUID();
        String secret = LinkSecrets.next();
        int created = session.createNativeMutationQuery("""
                        insert into calendar_feed (id, organisation_id, subject, secret_hash, language, created_at)
                        values (:id, :organisation, :subject, :hash, :language, :now)
                        on conflict do nothing
                        """)
                .setParameter("id", id)
                .setParameter("organisation", caller.organisationId())
                .setParameter("subject", caller.person().subject())
                .setParameter("hash", Hashes.of(secret))
                .setParameter("language", language.name())
                .setParameter("now", clock.now())
                .executeUpdate();
        if (created == 0) {
            // Replacing it would let a reload of the page kill the address that was just copied.
            throw Refusal.conflict(Message.of("feed_exists"));
        }
        events.record(EventKind.FEED_CREATED.of(id, caller.person().name()));
        return secret;
    }

    void revoke(UUID id) {
        FeedView feed = find(id);
        int revoked = session.createNativeMutationQuery("delete from calendar_feed where id = :id")
                .setParameter("id", id)
                .executeUpdate();
        if (revoked > 0) {
            events.record(EventKind.FEED_REVOKED.of(id, feed.maker()));
        }
    }

    /** Makes the request act as the member whose secret this is, and gives the language of their feed. */
    Optional<Language> enter(String secret) {
        tenant.identify(Caller.PORTAL.person());
        return session.createNativeQuery(
                        "select organisation_id, subject, language from calendar_feed where secret_hash = :hash",
                        Maker.class)
                .setParameter("hash", Hashes.of(secret))
                .uniqueResultOptional()
                .flatMap(this::actAs);
    }

    private Optional<Language> actAs(Maker maker) {
        Person person = new Person(maker.subject, "");
        tenant.identify(person);
        Optional<Caller> member = memberships.find(person, maker.organisationId);
        member.ifPresent(tenant::actAs);
        return member.map(caller -> Language.valueOf(maker.language));
    }
}
