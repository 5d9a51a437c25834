package vn.truongan.review;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.hibernate.Session;
import vn.truongan.audit.AtSite;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.input.Fields;
import vn.truongan.site.SiteView;
import vn.truongan.site.Sites;
import vn.truongan.storage.Condition;
import vn.truongan.storage.Lists;
import vn.truongan.storage.Paging;
import vn.truongan.tenancy.Tenant;
import vn.truongan.time.PortalClock;

/** Only the authority that wrote a note reads it. Not even that it exists shows in the site's history. */
@ApplicationScoped
@Transactional
public class InternalNotes {
    public record Remark(String text, String author, Instant writtenAt) {}

    private final Session session;
    private final Lists lists;
    private final Sites sites;
    private final Tenant tenant;
    private final EventLog events;
    private final PortalClock clock;

    InternalNotes(Session session, Lists lists, Sites sites, Tenant tenant, EventLog events, PortalClock clock) {
        this.session = session;
        this.lists = lists;
        this.sites = sites;
        this.tenant = tenant;
        this.events = events;
        this.clock = clock;
    }

    public void add(UUID siteId, Fields fields) {
        SiteView site = sites.findForReview(siteId);
        String text = fields.checked(fields.paragraph("text", Demand.MAX_TEXT));
        if (session.find(InternalNote.class, fields.newId()) == null) {
            session.persist(new InternalNote(fields.newId(), tenant.caller(), siteId, text, clock.now()));
            events.record(EventKind.NOTE_ADDED.of(fields.newId(), site.name()));
        }
    }

    /** Latest first. */
    public List<Remark> at(AtSite site) {
        Condition own = Condition.of(
                        "n.authorityId = :caller", "caller", tenant.caller().organisationId())
                .and("n.siteId = :site", "site", site.siteId());
        return lists.slice(InternalNote.class, "from InternalNote n", own, "n.writtenAt desc", Paging.ALL)
                .map(InternalNote::remark)
                .items();
    }
}
