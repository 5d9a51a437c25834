package vn.truongan.order;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.Change;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.input.Fields;
import vn.truongan.storage.Sequencer;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.time.PortalClock;

/** Orders that were placed together, and what either party does to all of them. Repeating a step changes nothing. */
@ApplicationScoped
@Transactional
class Batches {

    private static final String SUMMARY = """
            select cast(min(cast(id as text)) as uuid), min(employer_name), min(lab_name), placed_at,
                   min(planned_on), max(planned_on), count(*),
                   count(*) filter (where state = 'REQUESTED'), count(*) filter (where state = 'ACCEPTED'),
                   count(*) filter (where state = 'DECLINED'), count(*) filter (where state = 'CANCELLED')
            from measurement_order
            where %s
            group by employer_id, lab_id, placed_at
            """;

    private static final String TOGETHER = "employer_id = :employer and lab_id = :lab and placed_at = :placedAt";
    private static final List<String> AWAITING_VISIT = List.of(OrderState.REQUESTED.name(), OrderState.ACCEPTED.name());
    private static final int MOST_SHOWN = 5;

    private final Session session;
    private final Orders orders;
    private final OrderEvents events;
    private final Sequencer sequencer;
    private final Tenant tenant;
    private final PortalClock clock;
    private final EventLog log;

    Batches(
            Session session,
            Orders orders,
            OrderEvents events,
            Sequencer sequencer,
            Tenant tenant,
            PortalClock clock,
            EventLog log) {
        this.session = session;
        this.orders = orders;
        this.events = events;
        this.sequencer = sequencer;
        this.tenant = tenant;
        this.clock = clock;
        this.log = log;
    }

    BatchView find(UUID orderId) {
        return session.createNativeQuery(SUMMARY.formatted(TOGETHER), BatchView.class)
                .setProperties(together(orders.find(orderId)))
                .getSingleResult();
    }

    /** The caller's latest few that still have several orders in one of these states. */
    List<BatchView> latestWithSeveral(OrderState... states) {
        String latest = """
                (employer_id, lab_id, placed_at) in (
                    select employer_id, lab_id, placed_at
                    from measurement_order
                    where %s = :caller and state in (%s)
                    group by employer_id, lab_id, placed_at
                    having count(*) > 1
                    order by placed_at desc
                    limit %d)
                """.formatted(
                        tenant.caller().is(OrganisationKind.LAB) ? "lab_id" : "employer_id",
                        Stream.of(states).map(state -> "'" + state.name() + "'").collect(Collectors.joining(", ")),
                        MOST_SHOWN);
        return session.createNativeQuery(SUMMARY.formatted(latest) + "order by placed_at desc", BatchView.class)
                .setParameter("caller", tenant.caller().organisationId())
                .getResultList();
    }

    void accept(UUID orderId) {
        OrderView one = take(orderId, OrganisationKind.LAB);
        change(one, List.of(OrderState.REQUESTED.name()), OrderState.ACCEPTED, EventKind.ORDER_ACCEPTED, null);
    }

    void decline(UUID orderId, Fields fields) {
        OrderView one = take(orderId, OrganisationKind.LAB);
        String reason = fields.checked(fields.paragraph("reason", 2000));
        change(one, AWAITING_VISIT, OrderState.DECLINED, EventKind.ORDER_DECLINED, reason);
    }

    void cancel(UUID orderId) {
        OrderView one = take(orderId, OrganisationKind.EMPLOYER);
        change(one, AWAITING_VISIT, OrderState.CANCELLED, EventKind.ORDER_CANCELLED, null);
    }

    private OrderView take(UUID orderId, OrganisationKind party) {
        OrderView one = orders.find(orderId);
        tenant.caller().requireWriter(party);
        sequencer.takeTurnAtAllSitesOf(one.employerId());
        return one;
    }

    private void change(OrderView one, List<String> from, OrderState to, EventKind kind, @Nullable String reason) {
        List<UUID> changed = session.createNativeQuery("""
                        with changed as (
                            update measurement_order set state = :next, reason = :reason
                            where state in (:states) and %s
                            returning id)
                        select id from changed
                        """.formatted(TOGETHER), UUID.class)
                .setProperties(together(one))
                .setParameterList("states", from)
                .setParameter("next", to.name())
                .setParameter("reason", reason, String.class)
                .getResultList();
        events.record(kind, changed, reason, clock.now());
        if (!changed.isEmpty() && tenant.caller().is(OrganisationKind.LAB)) {
            // A lab does not read the sites' histories, so its own log gets one line for them all.
            Change line = kind.of(one.id(), one.employerName() + " × " + changed.size());
            log.record(reason == null ? line : line.because(reason));
        }
    }

    private static Map<String, Object> together(OrderView one) {
        return Map.of("employer", one.employerId(), "lab", one.labId(), "placedAt", one.placedAt());
    }
}
