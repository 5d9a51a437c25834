package vn.truongan.tenancy;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.Session;
import vn.truongan.storage.SearchText;
import vn.truongan.time.PortalClock;

/** Who belongs to which organisation. It is read on every request, so a change takes effect at once. */
@ApplicationScoped
@Transactional
public class Memberships {

    private record Row(UUID organisationId, String kind, String name, String role, String standing) {

        Caller actedBy(Person person) {
            return new Caller(
                    person,
                    organisationId,
                    OrganisationKind.valueOf(kind),
                    name,
                    Role.valueOf(role),
                    Standing.valueOf(standing));
        }
    }

    private final Session session;
    private final PortalClock clock;

    Memberships(Session session, PortalClock clock) {
        this.session = session;
        this.clock = clock;
    }

    public List<Caller> of(Person person) {
        return session.createNativeQuery("""
                        select o.id, o.kind, o.name, m.role, o.standing
                        from membership m join organisation o on o.id = m.organisation_id
                        where m.subject = :subject
                        order by o.search
                        """, Row.class)
                .setParameter("subject", person.subject())
                .getResultStream()
                .map(row -> row.actedBy(person))
                .toList();
    }

    public Optional<Caller> find(Person person, UUID organisationId) {
        return of(person).stream()
                .filter(caller -> caller.organisationId().equals(organisationId))
                .findFirst();
    }

    /** People only: an API client cannot open the pages on which an organisation is run. */
    public List<String> adminNames(UUID organisationId) {
        return session.createNativeQuery("""
                        select name from membership
                        where organisation_id = :organisation and role = 'ADMIN' and not api_client
                        order by search
                        """, String.class)
                .setParameter("organisation", organisationId)
                .getResultList();
    }

    /** Someone who is a member already keeps the role they have. */
    public void add(Caller member) {
        insert(member, /* apiClient= */ false);
    }

    public void addApiClient(Caller member) {
        insert(member, /* apiClient= */ true);
    }

    public void remove(UUID organisationId, String subject) {
        session.createNativeMutationQuery(
                        "delete from membership where organisation_id = :organisation and subject = :subject")
                .setParameter("organisation", organisationId)
                .setParameter("subject", subject)
                .executeUpdate();
    }

    private void insert(Caller member, boolean apiClient) {
        session.createNativeMutationQuery("""
                        insert into membership (organisation_id, subject, api_client, name, search, role, joined_at)
                        values (:organisation, :subject, :apiClient, :name, :search, :role, :now)
                        on conflict do nothing
                        """)
                .setParameter("organisation", member.organisationId())
                .setParameter("subject", member.person().subject())
                .setParameter("apiClient", apiClient)
                .setParameter("name", member.person().name())
                .setParameter("search", SearchText.of(member.person().name()))
                .setParameter("role", member.role().name())
                .setParameter("now", clock.now())
                .executeUpdate();
    }
}
