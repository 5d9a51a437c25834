package vn.truongan.tenancy;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import org.hibernate.Session;

/** Refuses to start as a database role that row security would not hold. */
@ApplicationScoped
class ServingRoleCheck {

    static final String ESCAPES_ROW_SECURITY = """
            select exists (select from pg_roles
                           where (rolsuper or rolbypassrls) and pg_has_role(oid, 'member'))
                or exists (select from pg_class
                           where relnamespace = 'public'::regnamespace and pg_has_role(relowner, 'member'))
            """;

    private final Session session;

    ServingRoleCheck(Session session) {
        this.session = session;
    }

    @Transactional
    void atStart(@Observes @Priority(1) StartupEvent start) {
        if (session.createNativeQuery(ESCAPES_ROW_SECURITY, Boolean.class).getSingleResult()) {
            throw new IllegalStateException("The database role that the portal serves as could bypass row security."
                    + " It must be no superuser, lack BYPASSRLS and own no table.");
        }
    }
}
