package vn.truongan.declaration;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;
import org.hibernate.Session;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.input.Fields;
import vn.truongan.site.DeclaredEdits;
import vn.truongan.site.RegisterPart;
import vn.truongan.site.SiteView;
import vn.truongan.site.Sites;
import vn.truongan.status.Exposure;
import vn.truongan.status.Moment;
import vn.truongan.status.Statuses;
import vn.truongan.storage.Sequencer;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;
import vn.truongan.time.PortalClock;

/** Ends an exceedance of the daily time by cutting the minutes worked, with no new measurement. */
@ApplicationScoped
@Transactional
public class Restrictions {
    private final Session session;
    private final Sites sites;
    private final DeclaredEdits edits;
    private final Statuses statuses;
    private final Sequencer sequencer;
    private final Tenant tenant;
    private final EventLog events;
    private final PortalClock clock;

    Restrictions(
            Session session,
            Sites sites,
            DeclaredEdits edits,
            Statuses statuses,
            Sequencer sequencer,
            Tenant tenant,
            EventLog events,
            PortalClock clock) {
        this.session = session;
        this.sites = sites;
        this.edits = edits;
        this.statuses = statuses;
        this.sequencer = sequencer;
        this.tenant = tenant;
        this.events = events;
        this.clock = clock;
    }

    public LimitedStays staysAround(UUID siteId, UUID pointId) {
        sites.findForChange(siteId);
        return LimitedStays.of(statuses.find(siteId), pointId);
    }

    /** Gives the declaration's id. */
    public UUID restrict(UUID siteId, UUID pointId, Fields fields) {
        SiteView site = sites.findForChange(siteId);
        UUID id = fields.newId();
        if (session.find(Declaration.class, id) != null) {
            return id;
        }
        LimitedStays stays = staysAround(siteId, pointId);
        String reason = fields.paragraph("reason", 2000);
        List<Limit> limits = stays.read(fields);
        String label = stays.point().point().name();
        session.persist(new Declaration(
                id,
                site,
                new Declaration.Subject(RegisterPart.POINT, pointId, label),
                reason,
                limits,
                new Moment(clock.today(), sequencer.next()),
                tenant.caller().person()));
        limits.forEach(limit -> edits.limit(limit.pointId(), limit.minutesPerDay()));
        events.record(site, EventKind.WORK_RESTRICTED.of(pointId, label).because(reason));
        // A retired point that a lab had found exceeded is inactive again once it passes.
        Exposure exposure = statuses.refresh(siteId).point(pointId).exposure();
        if (exposure != Exposure.COMPLIANT && exposure != Exposure.INACTIVE) {
            throw Refusal.conflict(Message.of("restriction_readings_not_enough"));
        }
        return id;
    }
}
