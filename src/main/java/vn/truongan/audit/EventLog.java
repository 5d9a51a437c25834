package vn.truongan.audit;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.hibernate.Session;
import org.hibernate.query.QueryFlushMode;
import org.jspecify.annotations.Nullable;
import vn.truongan.storage.StoredJson;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.Tenant;
import vn.truongan.time.PortalClock;

@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class EventLog {

    private static final String AT_SITES = """
            select e.kind, e.record_id, s.name, e.label, e.details ->> 'reason',
                   e.actor_name, e.actor_organisation_name, e.occurred_at
            from event e join site s on s.id = e.site_id
            where %s
            order by e.id desc
            """;

    private record Row(
            String kind,
            UUID recordId,
            String siteName,
            String label,
            @Nullable String reason,
            String actor,
            String actorOrganisation,
            Instant occurredAt) {

        LoggedEvent event() {
            return new LoggedEvent(
                    EventKind.valueOf(kind), recordId, siteName, label, reason, actor, actorOrganisation, occurredAt);
        }
    }

    private final Session session;
    private final Tenant tenant;
    private final PortalClock clock;

    EventLog(Session session, Tenant tenant, PortalClock clock) {
        this.session = session;
        this.tenant = tenant;
        this.clock = clock;
    }

    /** In the caller's own log, which nobody else reads. */
    public void record(Change change) {
        insert(tenant.caller().organisationId(), null, change);
    }

    /** In the caller's own log, and in that of the organisation that it decided on. */
    public void recordInBoth(UUID otherOrganisationId, Change change) {
        record(change);
        insert(otherOrganisationId, null, change);
    }

    /** In the site's history, which its employer and its authority read. */
    public void record(AtSite place, Change change) {
        insert(place.employerId(), place.siteId(), change);
    }

    public List<LoggedEvent> latestAt(AtSite place, int count) {
        return latest(count, "e.site_id = :site", Map.of("site", place.siteId()));
    }

    /** At any of the caller's own sites. */
    public List<LoggedEvent> latestOf(Set<EventKind> kinds, Instant since, int count) {
        return latest(
                count,
                "e.organisation_id = :owner and e.kind in (:kinds) and e.occurred_at >= :since",
                Map.of(
                        "owner",
                        tenant.caller().organisationId(),
                        "kinds",
                        kinds.stream().map(Enum::name).toList(),
                        "since",
                        since));
    }

    private List<LoggedEvent> latest(int count, String condition, Map<String, Object> parameters) {
        return session.createNativeQuery(AT_SITES.formatted(condition), Row.class)
                .setProperties(parameters)
                .setMaxResults(count)
                .getResultStream()
                .map(Row::event)
                .toList();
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
