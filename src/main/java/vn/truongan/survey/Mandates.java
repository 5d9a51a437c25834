package vn.truongan.survey;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import vn.truongan.attachment.Attachments;
import vn.truongan.audit.EventLog;
import vn.truongan.instrument.Instruments;
import vn.truongan.order.Inbox;
import vn.truongan.order.OrderView;
import vn.truongan.order.Orders;
import vn.truongan.site.SiteView;
import vn.truongan.site.Sites;
import vn.truongan.tenancy.Tenant;
import vn.truongan.time.PortalClock;

/** Finds the caller's mandates. */
@ApplicationScoped
@Transactional
public class Mandates {
    private final Orders orders;
    private final Inbox inbox;
    private final Instruments instruments;
    private final Sites sites;
    private final Attachments attachments;
    private final EntryWarnings entryWarnings;
    private final EventLog events;
    private final Tenant tenant;
    private final PortalClock clock;

    Mandates(
            Orders orders,
            Inbox inbox,
            Instruments instruments,
            Sites sites,
            Attachments attachments,
            EntryWarnings entryWarnings,
            EventLog events,
            Tenant tenant,
            PortalClock clock) {
        this.orders = orders;
        this.inbox = inbox;
        this.instruments = instruments;
        this.sites = sites;
        this.attachments = attachments;
        this.entryWarnings = entryWarnings;
        this.events = events;
        this.tenant = tenant;
        this.clock = clock;
    }

    /** For its holder to work under, once other changes to its site have ended. */
    public Mandate take(MandateRef ref) {
        return ref.isOrder() ? of(inbox.take(ref.id())) : of(sites.findForChange(ref.id()));
    }

    /** The one that a survey was made under, for any member of the organisation that made it. */
    Mandate behind(SurveyView survey) {
        MandateRef ref = survey.mandate();
        return ref.isOrder() ? of(orders.find(ref.id())) : of(sites.findInCare(ref.id()));
    }

    private Mandate of(OrderView order) {
        return new OrderMandate(
                order, inbox, instruments, events, tenant.caller().organisationName(), clock.today());
    }

    private Mandate of(SiteView site) {
        return new EntryMandate(site, attachments, entryWarnings, events, clock.today());
    }
}
