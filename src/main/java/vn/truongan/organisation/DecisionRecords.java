package vn.truongan.organisation;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import vn.truongan.tenancy.Tenant;
import vn.truongan.time.PortalClock;

/** The decisions taken on each organisation, which are never altered. */
@ApplicationScoped
class DecisionRecords {

    private record Row(String kind, @Nullable String reason, String deciderName, Instant decidedAt) {}

    private final Session session;
    private final Tenant tenant;
    private final PortalClock clock;

    DecisionRecords(Session session, Tenant tenant, PortalClock clock) {
        this.session = session;
        this.tenant = tenant;
        this.clock = clock;
    }

    void add(UUID id, UUID organisationId, DecisionKind kind, @Nullable String reason) {
        session.createNativeMutationQuery("""
                        insert into decision (id, organisation_id, kind, reason, decider_id, decider_name, decided_at)
                        values (:id, :organisation, :kind, :reason, :decider, :deciderName, :now)
                        """)
                .setParameter("id", id)
                .setParameter("organisation", organisationId)
                .setParameter("kind", kind.name())
                .setParameter("reason", reason, String.class)
                .setParameter("decider", tenant.caller().organisationId())
                .setParameter("deciderName", tenant.caller().organisationName())
                .setParameter("now", clock.now())
                .executeUpdate();
    }

    /** Whether the caller has taken this very decision already. */
    boolean has(UUID id, UUID organisationId) {
        return session.createNativeQuery("""
                        select exists (select from decision
                                       where id = :id and organisation_id = :organisation and decider_id = :decider)
                        """, Boolean.class)
                .setParameter("id", id)
                .setParameter("organisation", organisationId)
                .setParameter("decider", tenant.caller().organisationId())
                .getSingleResult();
    }

    /** Newest first. */
    List<DecisionView> on(UUID organisationId) {
        return session.createNativeQuery("""
                        select kind, reason, decider_name, decided_at from decision
                        where organisation_id = :organisation
                        order by decided_at desc
                        """, Row.class)
                .setParameter("organisation", organisationId)
                .getResultStream()
                .map(row -> new DecisionView(
                        DecisionKind.valueOf(row.kind()), row.reason(), row.deciderName(), row.decidedAt()))
                .toList();
    }
}
