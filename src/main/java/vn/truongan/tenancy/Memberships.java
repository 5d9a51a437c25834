package vn.truongan.tenancy;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;
import org.hibernate.Session;

/** Who belongs to which organisation. It is read on every request, so a change takes effect at once. */
@ApplicationScoped
@Transactional
public class Memberships {

    private record Row(UUID organisationId, String kind, String name, String role) {

        Caller actedBy(Person person) {
            return new Caller(person, organisationId, OrganisationKind.valueOf(kind), name, Role.valueOf(role));
        }
    }

    private final Session session;

    Memberships(Session session) {
        this.session = session;
    }

    public List<Caller> of(Person person) {
        return session.createNativeQuery("""
                        select o.id, o.kind, o.name, m.role
                        from membership m join organisation o on o.id = m.organisation_id
                        where m.subject = :subject
                        order by o.search
                        """, Row.class)
                .setParameter("subject", person.subject())
                .getResultStream()
                .map(row -> row.actedBy(person))
                .toList();
    }

    public List<String> adminNames(UUID organisationId) {
        return session.createNativeQuery("""
                        select name from membership where organisation_id = :organisation and role = 'ADMIN' order by name
                        """, String.class)
                .setParameter("organisation", organisationId)
                .getResultList();
    }

    /** Someone who is a member already keeps the role they have. */
    public void add(Caller member) {
        session.createNativeMutationQuery("""
                        insert into membership (organisation_id, subject, name, role)
                        values (:organisation, :subject, :name, :role)
                        on conflict do nothing
                        """)
                .setParameter("organisation", member.organisationId())
                .setParameter("subject", member.person().subject())
                .setParameter("name", member.person().name())
                .setParameter("role", member.role().name())
                .executeUpdate();
    }

    /** From the caller's own organisation, the only one that row security lets it change. */
    public void remove(String subject) {
        session.createNativeMutationQuery("delete from membership where subject = :subject")
                .setParameter("subject", subject)
                .executeUpdate();
    }
}
