package vn.truongan.order;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.Session;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.input.Fields;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Formats;
import vn.truongan.time.PortalClock;

/** What a lab does with the orders it receives. Repeating a step changes nothing. */
@ApplicationScoped
@Transactional
public class Inbox {

    private final Session session;
    private final Orders orders;
    private final Tenant tenant;
    private final EventLog events;
    private final PortalClock clock;

    Inbox(Session session, Orders orders, Tenant tenant, EventLog events, PortalClock clock) {
        this.session = session;
        this.orders = orders;
        this.tenant = tenant;
        this.events = events;
        this.clock = clock;
    }

    /** The order, for its lab to work on, once other changes to its site have ended. */
    public OrderView take(UUID id) {
        OrderView order = orders.findForChange(id);
        tenant.caller().requireWriter(OrganisationKind.LAB);
        return order;
    }

    public void accept(UUID id) {
        OrderView order = take(id).requireOpen();
        if (order.state() == OrderState.REQUESTED) {
            entity(order).become(OrderState.ACCEPTED, null);
            events.record(order, EventKind.ORDER_ACCEPTED.of(id, order.labName()));
            events.record(EventKind.ORDER_ACCEPTED.of(id, order.siteName()));
        }
    }

    public void decline(UUID id, Fields fields) {
        OrderView order = take(id);
        String reason = fields.checked(fields.paragraph("reason", 2000));
        if (order.state() != OrderState.DECLINED) {
            entity(order.requireAwaitingVisit()).become(OrderState.DECLINED, reason);
            events.record(
                    order, EventKind.ORDER_DECLINED.of(id, order.labName()).because(reason));
            events.record(EventKind.ORDER_DECLINED.of(id, order.siteName()).because(reason));
        }
    }

    /** Naming another date also accepts the order. */
    public void move(UUID id, Fields fields) {
        OrderView order = take(id).requireAwaitingVisit();
        LocalDate plannedOn = fields.checked(Ordering.plannedOn(fields, clock.today()));
        accept(id);
        if (!plannedOn.equals(order.plannedOn())) {
            entity(order).moveTo(plannedOn);
            String label =
                    Stream.of(order.plannedOn(), plannedOn).map(Formats::date).collect(Collectors.joining(" → "));
            events.record(order, EventKind.ORDER_MOVED.of(id, label));
            events.record(EventKind.ORDER_MOVED.of(id, order.siteName() + ", " + label));
        }
    }

    /** Its survey was issued, or the revision of it was given up. */
    public void complete(OrderView order) {
        entity(order).become(OrderState.COMPLETED, null);
    }

    /** Its survey was withdrawn, so the lab owes a result again. */
    public void reopen(OrderView order) {
        entity(order).become(OrderState.ACCEPTED, null);
    }

    public void reopenForRevision(OrderView order, String reason) {
        entity(order).become(OrderState.REVISING, reason);
    }

    private MeasurementOrder entity(OrderView order) {
        return session.find(MeasurementOrder.class, order.id());
    }
}
