package vn.truongan.order;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.Session;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.input.Fields;
import vn.truongan.organisation.OrganisationView;
import vn.truongan.organisation.Organisations;
import vn.truongan.site.SiteView;
import vn.truongan.site.Sites;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.time.PortalClock;

/** The life of an order. */
@ApplicationScoped
@Transactional
public class Ordering {

    /** An order may record a visit that was arranged outside the portal, so its date may be past. */
    private static final int YEARS_EITHER_WAY = 10;

    private final Session session;
    private final Orders orders;
    private final Sites sites;
    private final Organisations organisations;
    private final Tenant tenant;
    private final EventLog events;
    private final PortalClock clock;

    Ordering(
            Session session,
            Orders orders,
            Sites sites,
            Organisations organisations,
            Tenant tenant,
            EventLog events,
            PortalClock clock) {
        this.session = session;
        this.orders = orders;
        this.sites = sites;
        this.organisations = organisations;
        this.tenant = tenant;
        this.events = events;
        this.clock = clock;
    }

    public UUID place(UUID siteId, Fields fields) {
        SiteView site = sites.findForChange(siteId);
        Optional<OrganisationView> lab = fields.oneOf("labId", organisations.labs(), OrganisationView::id);
        LocalDate today = clock.today();
        LocalDate plannedOn =
                fields.date("plannedOn", today.minusYears(YEARS_EITHER_WAY), today.plusYears(YEARS_EITHER_WAY));
        String note = fields.has("note") ? fields.paragraph("note", 2000) : null;
        fields.check();

        UUID id = fields.newId();
        if (session.find(MeasurementOrder.class, id) == null) {
            MeasurementOrder order = new MeasurementOrder(id, site, lab.orElseThrow(), plannedOn, note, clock.now());
            session.persist(order);
            events.record(
                    site, EventKind.ORDER_PLACED.of(id, order.view().labName()).with(order.view()));
        }
        return id;
    }

    public void cancel(UUID id) {
        OrderView order = orders.findForChange(id);
        tenant.caller().requireWriter(OrganisationKind.EMPLOYER);
        if (order.state() != OrderState.CANCELLED) {
            order.requireOpen();
            move(order, OrderState.CANCELLED);
            events.record(order, EventKind.ORDER_CANCELLED.of(id, order.labName()));
        }
    }

    /** The lab has taken the job on. */
    public void accept(OrderView order) {
        if (order.state() == OrderState.REQUESTED) {
            move(order, OrderState.ACCEPTED);
            events.record(order, EventKind.ORDER_ACCEPTED.of(order.id(), order.labName()));
        }
    }

    /** Its survey was issued. */
    public void complete(OrderView order) {
        move(order, OrderState.COMPLETED);
    }

    /** Its survey was withdrawn, so the lab owes a result again. */
    public void reopen(OrderView order) {
        move(order, OrderState.ACCEPTED);
    }

    private void move(OrderView order, OrderState state) {
        session.find(MeasurementOrder.class, order.id()).become(state);
    }
}
