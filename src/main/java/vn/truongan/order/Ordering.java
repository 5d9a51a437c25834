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

/** What an employer does with orders. */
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

    static LocalDate plannedOn(Fields fields, LocalDate today) {
        return fields.date("plannedOn", today.minusYears(YEARS_EITHER_WAY), today.plusYears(YEARS_EITHER_WAY));
    }

    public UUID place(UUID siteId, Fields fields) {
        SiteView site = sites.findForChange(siteId).requireInUse();
        Optional<OrganisationView> lab = fields.oneOf("labId", organisations.labs(), OrganisationView::id);
        LocalDate plannedOn = plannedOn(fields, clock.today());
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

    /** Closes the site to the lab. A revision that is stopped leaves its survey standing, and shows in the history. */
    public void cancel(UUID id) {
        OrderView order = orders.findForChange(id);
        tenant.caller().requireWriter(OrganisationKind.EMPLOYER);
        if (order.state() != OrderState.CANCELLED) {
            boolean revising = order.requireOpen().state() == OrderState.REVISING;
            session.find(MeasurementOrder.class, id)
                    .become(revising ? OrderState.COMPLETED : OrderState.CANCELLED, null);
            events.record(
                    order, (revising ? EventKind.REVISION_STOPPED : EventKind.ORDER_CANCELLED).of(id, order.labName()));
        }
    }
}
