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
import vn.truongan.site.SiteView;
import vn.truongan.site.Sites;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.time.PortalClock;

/** Tells an employer when an authority has looked at one of its sites: once for each officer and day. */
@ApplicationScoped
@Transactional
public class DossierVisits {
    private static final int MOST_SHOWN = 10;

    public record Opening(String officer, String authority, Instant openedAt) {}

    private final Session session;
    private final Sites sites;
    private final Tenant tenant;
    private final EventLog events;
    private final PortalClock clock;

    DossierVisits(Session session, Sites sites, Tenant tenant, EventLog events, PortalClock clock) {
        this.session = session;
        this.sites = sites;
        this.tenant = tenant;
        this.events = events;
        this.clock = clock;
    }

    /** Refuses a site outside the caller's provinces, as its page would. */
    public void note(UUID siteId) {
        Caller officer = tenant.caller().require(OrganisationKind.AUTHORITY);
        SiteView site = sites.findInCare(siteId);
        int added = session.createNativeMutationQuery("""
                        insert into dossier_visit (authority_id, site_id, subject, day)
                        values (:authority, :site, :subject, :today)
                        on conflict do nothing
                        """)
                .setParameter("authority", officer.organisationId())
                .setParameter("site", siteId)
                .setParameter("subject", officer.person().subject())
                .setParameter("today", clock.today())
                .executeUpdate();
        if (added > 0) {
            events.record(site, EventKind.DOSSIER_OPENED.of(siteId, site.name()));
        }
    }

    public List<Opening> latestAt(AtSite site) {
        return session.createNativeQuery("""
                        select actor_name, actor_organisation_name, occurred_at
                        from event
                        where site_id = :site and kind = 'DOSSIER_OPENED'
                        order by id desc
                        """, Opening.class)
                .setParameter("site", site.siteId())
                .setMaxResults(MOST_SHOWN)
                .getResultList();
    }
}
