package vn.truongan.audit;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import org.hibernate.Session;
import vn.truongan.storage.Condition;
import vn.truongan.storage.Lists;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;

/** Reads the log of the caller's organisation. Every member may. */
@ApplicationScoped
@Transactional
class OwnLog {

    /** An export is built in memory, and a large employer's log has millions of lines. */
    private static final int MOST_EXPORTED = 100_000;

    private static final String LINES = """
            select e.occurredAt, e.kind, e.label, e.reason, e.role, e.actorName,
                   e.actorOrganisationName, e.actorOrganisationId, s.id, s.name
            from StoredEvent e left join Site s on s.id = e.siteId
            """;
    private static final String DONE_AT_OVERSEEN_SITES = """
            e.actorOrganisationId = :own and e.actorOrganisationId <> e.organisationId
            and exists (select 1 from Site t, Organisation a join a.provinces p
                        where t.id = e.siteId and a.id = :own and p = t.province)
            """;

    private final Session session;
    private final Lists lists;
    private final Tenant tenant;

    OwnLog(Session session, Lists lists, Tenant tenant) {
        this.session = session;
        this.lists = lists;
        this.tenant = tenant;
    }

    Slice<LogLine> search(LogFilter filter, Paging paging) {
        return lists.slice(LogLine.class, LINES, reach().and(filter.condition()), EventLog.NEWEST_FIRST, paging);
    }

    List<LogLine> export(LogFilter filter) {
        Slice<LogLine> lines = search(filter, Paging.first(MOST_EXPORTED));
        if (lines.hasNext()) {
            throw Refusal.conflict(Message.of("event_too_many", lines.total(), MOST_EXPORTED));
        }
        return lines.items();
    }

    /** The kinds that it has. */
    List<EventKind> kinds() {
        Condition reach = reach();
        return session.createSelectionQuery(
                        "select distinct e.kind from StoredEvent e where " + reach.hql(), EventKind.class)
                .setProperties(reach.parameters())
                .getResultList();
    }

    /** An authority also finds what it did at the sites that it oversees, which is kept in their histories. */
    private Condition reach() {
        Caller caller = tenant.caller();
        String own = "e.organisationId = :own";
        return Condition.of(
                caller.is(OrganisationKind.AUTHORITY) ? own + " or (" + DONE_AT_OVERSEEN_SITES + ")" : own,
                "own",
                caller.organisationId());
    }
}
