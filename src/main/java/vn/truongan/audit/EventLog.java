package vn.truongan.audit;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.hibernate.query.QueryFlushMode;
import org.jspecify.annotations.Nullable;
import vn.truongan.storage.Condition;
import vn.truongan.storage.Lists;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.storage.StoredJson;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.Tenant;
import vn.truongan.time.PortalClock;

@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class EventLog {

    static final String NEWEST_FIRST = "e.occurredAt desc, e.id desc";

    /** An authority reads no order, and so none of these. The policy on events goes by the same prefix. */
    private static final List<EventKind> OF_ORDERS = Stream.of(EventKind.values())
            .filter(kind -> kind.name().startsWith("ORDER_"))
            .toList();

    private static final String AT_SITES = """
        select e.kind, e.recordId, s.name, e.label, e.reason, e.actorName, e.actorOrganisationName, e.occurredAt
        from StoredEvent e join Site s on s.id = e.siteId
        """;

    private final Session session;
    private final Tenant tenant;
    private final PortalClock clock;
    private final Lists lists;

    EventLog(Session session, Tenant tenant, PortalClock clock, Lists lists) {
        this.session = session;
        this.tenant = tenant;
        this.clock = clock;
        this.lists = lists;
    }

    /** In the caller's own log, which nobody else reads. */
    public void record(Change change) {
        insert(tenant.caller().organisationId(), null, change);
    }

    /** In the caller's own log, and in that of the organisation that it decided on. */
    public void recordInBoth(UUID otherOrganisationId, Change change) {
        record(change);
        if (!otherOrganisationId.equals(tenant.caller().organisationId())) {
            insert(otherOrganisationId, null, change);
        }
    }

    /** In the site's history, which its employer and its authority read. */
    public void record(AtSite place, Change change) {
        insert(place.employerId(), place.siteId(), change);
    }

    /** The site's whole history, newest first. */
    public Slice<LoggedEvent> at(AtSite place, Paging paging) {
        return lists.slice(LoggedEvent.class, AT_SITES, of(place), NEWEST_FIRST, paging);
    }

    /** An authority's looking at the dossier is left out, or it would crowd out the changes. */
    public List<LoggedEvent> latestAt(AtSite place, int count) {
        return latest(count, of(place).and("e.kind <> :looked", "looked", EventKind.DOSSIER_OPENED));
    }

    /** Whether the caller's own log has this event, which tells a double click on what is gone from a wrong address. */
    public boolean has(EventKind kind, UUID recordId) {
        Condition where = own().and("e.kind = :kind", "kind", kind).and("e.recordId = :record", "record", recordId);
        return lists.one(Long.class, "select count(*) from StoredEvent e", where)
                        .orElseThrow()
                > 0;
    }

    private List<LoggedEvent> latest(int count, Condition where) {
        return session.createSelectionQuery(
                        AT_SITES + " where " + where.hql() + " order by " + NEWEST_FIRST, LoggedEvent.class)
                .setProperties(where.parameters())
                .setMaxResults(count)
                .getResultList();
    }

    private Condition own() {
        return Condition.of(
                "e.organisationId = :owner", "owner", tenant.caller().organisationId());
    }

    private Condition of(AtSite place) {
        boolean own = place.employerId().equals(tenant.caller().organisationId());
        return Condition.of("e.siteId = :site", "site", place.siteId())
                .and("e.organisationId = :owner", "owner", place.employerId())
                .and("e.kind not in :ofOrders", "ofOrders", own ? null : OF_ORDERS);
    }

    private void insert(UUID logOwner, @Nullable UUID siteId, Change change) {
        Caller actor = tenant.caller();
        Object details = change.details();
        session.createNativeMutationQuery("""
                        insert into event (organisation_id, site_id, kind, record_id, label, details, occurred_at,
                                           actor_subject, actor_name, actor_organisation_id, actor_organisation_name)
                        values (:owner, :site, :kind, :record, :label, cast(:details as jsonb), :now,
                                :subject, :name, :organisation, :organisationName)
                        """)
                // A flush for each of a large survey's actions would take quadratic time.
                .setQueryFlushMode(QueryFlushMode.NO_FLUSH)
                .setParameter("owner", logOwner)
                .setParameter("site", siteId, UUID.class)
                .setParameter("kind", change.kind().name())
                .setParameter("record", change.recordId())
                .setParameter("label", change.label())
                .setParameter("details", details == null ? null : StoredJson.write(details), String.class)
                .setParameter("now", clock.now())
                .setParameter("subject", actor.person().subject())
                .setParameter("name", actor.person().name())
                .setParameter("organisation", actor.organisationId())
                .setParameter("organisationName", actor.organisationName())
                .executeUpdate();
    }
}
