package vn.truongan.storage;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.UUID;
import org.hibernate.Session;
import org.hibernate.query.QueryFlushMode;

/** Puts concurrent changes in one order. */
@ApplicationScoped
public class Sequencer {

    private final Session session;

    Sequencer(Session session) {
        this.session = session;
    }

    /**
     * Waits for other transactions that change the same record, on any replica, and holds them off until this one
     * ends. Call it before reading what is to be changed. It needs no right to the row, which a lab does not have.
     */
    public void takeTurnOn(UUID recordId) {
        lock("pg_advisory_xact_lock", recordId);
    }

    /** For a reader of several tables, which would otherwise see some from before a change and some from after. */
    public void holdStill(UUID recordId) {
        lock("pg_advisory_xact_lock_shared", recordId);
    }

    /** As {@link #takeTurnOn}, and it also waits for a change to many of the employer's sites. */
    public void takeTurnAt(UUID employerId, UUID siteId) {
        holdStill(allSitesOf(employerId));
        takeTurnOn(siteId);
    }

    /** As {@link #holdStill}, for a site. */
    public void holdStillAt(UUID employerId, UUID siteId) {
        holdStill(allSitesOf(employerId));
        holdStill(siteId);
    }

    /** One lock in place of one for each site: PostgreSQL's lock table holds only some thousands. */
    public void takeTurnAtAllSitesOf(UUID employerId) {
        takeTurnOn(allSitesOf(employerId));
    }

    private static UUID allSitesOf(UUID employerId) {
        return new UUID(~employerId.getMostSignificantBits(), employerId.getLeastSignificantBits());
    }

    private void lock(String function, UUID recordId) {
        session.createNativeQuery("select 1 from " + function + "(:key)", Object.class)
                .setParameter("key", recordId.getMostSignificantBits() ^ recordId.getLeastSignificantBits())
                .getSingleResult();
    }

    /** A number above that of everything recorded before. It flushes nothing, as it is called for each new point. */
    public long next() {
        return (Long) session.createNativeQuery("select nextval('recording_order')", Object.class)
                .setQueryFlushMode(QueryFlushMode.NO_FLUSH)
                .getSingleResult();
    }
}
