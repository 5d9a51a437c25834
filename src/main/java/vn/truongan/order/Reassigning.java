package vn.truongan.order;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.input.Fields;
import vn.truongan.organisation.OrganisationView;
import vn.truongan.organisation.Organisations;
import vn.truongan.province.Province;
import vn.truongan.storage.Condition;
import vn.truongan.storage.Lists;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Sequencer;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.time.PortalClock;

/** Takes an employer's orders from labs that may not issue, and gives them to one that may, all in one step. */
@ApplicationScoped
@Transactional
public class Reassigning {

    private static final String WITH_SITES = """
            select o, s.name, s.address, s.province, s.retiredOn
            from MeasurementOrder o join Site s on s.id = o.siteId
            """;

    private record Stranded(
            MeasurementOrder order,
            String siteName,
            String address,
            String province,
            @Nullable LocalDate retiredOn) {}

    private final Session session;
    private final Lists lists;
    private final Organisations organisations;
    private final Sequencer sequencer;
    private final Tenant tenant;
    private final EventLog events;
    private final PortalClock clock;

    Reassigning(
            Session session,
            Lists lists,
            Organisations organisations,
            Sequencer sequencer,
            Tenant tenant,
            EventLog events,
            PortalClock clock) {
        this.session = session;
        this.lists = lists;
        this.organisations = organisations;
        this.sequencer = sequencer;
        this.tenant = tenant;
        this.events = events;
        this.clock = clock;
    }

    /** A site that is retired, or has an order with an eligible lab, gets no new one. */
    public void reassignAll(Fields fields) {
        UUID employerId =
                tenant.caller().requireWriter(OrganisationKind.EMPLOYER).organisationId();
        Optional<OrganisationView> lab = fields.oneOf("labId", organisations.labs(), OrganisationView::id);
        LocalDate plannedOn = fields.checked(Ordering.plannedOn(fields, clock.today()));

        sequencer.takeTurnAtAllSitesOf(employerId);
        Condition own = Condition.of("o.employerId = :own", "own", employerId);
        Set<UUID> served = new HashSet<>(
                all(UUID.class, "select o.siteId from MeasurementOrder o", own.and(Orders.IN_GOOD_HANDS)));
        // Orders placed at one instant are a batch, which their lab answers as a whole.
        Instant now = clock.now();
        for (Stranded stranded : all(Stranded.class, WITH_SITES, own.and(Orders.STRANDED))) {
            OrderView old = stranded.order().view();
            stranded.order().become(OrderState.CANCELLED, null);
            events.record(old, EventKind.ORDER_CANCELLED.of(old.id(), old.labName()));
            if (stranded.retiredOn() == null && served.add(old.siteId())) {
                place(stranded, lab.orElseThrow(), plannedOn, now);
            }
        }
    }

    private <T> List<T> all(Class<T> type, String selection, Condition where) {
        return lists.slice(type, selection, where, "o.plannedOn, o.id", Paging.ALL)
                .items();
    }

    private void place(Stranded stranded, OrganisationView lab, LocalDate plannedOn, Instant now) {
        OrderView old = stranded.order().view();
        var site = new MeasurementOrder.Subject(
                old.employerId(),
                tenant.caller().organisationName(),
                old.siteId(),
                stranded.siteName(),
                stranded.address(),
                Province.of(stranded.province()));
        MeasurementOrder order = new MeasurementOrder(UUID.randomUUID(), site, lab, plannedOn, old.note(), now);
        session.persist(order);
        events.record(
                old, EventKind.ORDER_PLACED.of(order.view().id(), lab.name()).with(order.view()));
    }
}
