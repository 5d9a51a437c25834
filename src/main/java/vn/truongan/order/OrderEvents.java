package vn.truongan.order;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.EventKind;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.Tenant;

/** Records the same change to many orders in one statement, each in the history of its site. */
@ApplicationScoped
class OrderEvents {

    private final Session session;
    private final Tenant tenant;

    OrderEvents(Session session, Tenant tenant) {
        this.session = session;
        this.tenant = tenant;
    }

    void record(EventKind kind, List<UUID> orderIds, @Nullable String reason, Instant now) {
        Caller actor = tenant.caller();
        session.createNativeMutationQuery("""
                        insert into event (organisation_id, site_id, kind, record_id, label, details, occurred_at,
                                           actor_subject, actor_name, actor_organisation_id, actor_organisation_name)
                        select o.employer_id, o.site_id, :kind, o.id, o.lab_name,
                               jsonb_strip_nulls(jsonb_build_object(
                                   'plannedOn', o.planned_on, 'reason', cast(:reason as text))),
                               :now, :subject, :name, :organisation, :organisationName
                        from measurement_order o
                        where o.id = any(:orders)
                        """)
                .setParameter("kind", kind.name())
                .setParameter("reason", reason, String.class)
                .setParameter("now", now)
                .setParameter("subject", actor.person().subject())
                .setParameter("name", actor.person().name())
                .setParameter("organisation", actor.organisationId())
                .setParameter("organisationName", actor.organisationName())
                .setParameter("orders", orderIds.toArray(UUID[]::new))
                .executeUpdate();
    }
}
