package vn.truongan.notification;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;
import org.hibernate.Session;

/** The events that have not been announced yet. A trigger adds each one, in the transaction that records it. */
@ApplicationScoped
@Transactional
class NewsQueue {

    /**
     * A result that finds a point exceeded again opens no action, and is an exceedance all the same. A move is news only
     * of the exceedances that the site takes with it.
     */
    private static final String TAKE = """
            with taken as (delete from unannounced_event where event_id = any(:events) returning event_id),
                 events as (select e.* from taken join event e on e.id = taken.event_id),
                 news as (select id, kind, record_id from events where kind in (:newsworthy) and kind <> 'SITE_MOVED'
                          union all
                          select e.id, 'ACTION_REOPENED', a.id
                          from events e join corrective_action a on a.site_id = e.site_id
                          where e.kind in ('SURVEY_ISSUED', 'SURVEY_REVISED', 'OUTSIDE_RESULT_ENTERED')
                            and a.state in ('OPEN', 'AWAITING_MEASUREMENT')
                            and a.finding ->> 'surveyId' = cast(e.record_id as text)
                          union all
                          select e.id, e.kind, a.id
                          from events e join corrective_action a on a.site_id = e.site_id
                          where e.kind = 'SITE_MOVED' and a.state in ('OPEN', 'AWAITING_MEASUREMENT'))
            select news.kind, news.record_id, e.label, e.details ->> 'reason' as reason,
                   e.site_id, s.name as site_name, s.province,
                   (select name from organisation where id = :owner) as owner_name,
                   e.actor_organisation_id, e.actor_organisation_name,
                   case when e.kind = 'DIRECTIVE_ANSWERED'
                        then (select given.actor_organisation_id from event given
                              where given.site_id = e.site_id and given.record_id = e.record_id
                                and given.kind in ('DIRECTIVE_ISSUED', 'INFORMATION_REQUESTED'))
                        else (select lab_id from measurement_order where id = e.record_id) end as counterpart_id,
                   e.occurred_at
            from news
                join event e on e.id = news.id
                left join site s on s.id = e.site_id
            order by e.occurred_at, e.id
            """;

    private final Session session;
    private final Backstage backstage;

    NewsQueue(Session session, Backstage backstage) {
        this.session = session;
        this.backstage = backstage;
    }

    /** Those whose log has any. */
    List<UUID> owners() {
        backstage.actAsPortal();
        return session.createNativeQuery("select distinct organisation_id from unannounced_event", UUID.class)
                .getResultList();
    }

    /** An owner's events that have never failed. */
    List<Long> fresh(UUID ownerId) {
        return waiting(ownerId, "retry_at is null");
    }

    List<Long> dueAgain(UUID ownerId) {
        return waiting(ownerId, "retry_at <= now()");
    }

    /** They come back if the transaction fails. Those that another replica has taken meanwhile are left out. */
    List<News> take(UUID ownerId, List<Long> eventIds) {
        backstage.actFor(ownerId);
        return session.createNativeQuery(TAKE, News.class)
                .setParameter("owner", ownerId)
                .setParameter("events", eventIds.toArray(Long[]::new))
                .setParameterList("newsworthy", NewsRule.newsworthy())
                .getResultList();
    }

    void setAside(long eventId) {
        backstage.actAsPortal();
        session.createNativeMutationQuery(
                        "update unannounced_event set retry_at = now() + interval '1 minute' where event_id = :event")
                .setParameter("event", eventId)
                .executeUpdate();
    }

    private List<Long> waiting(UUID ownerId, String condition) {
        backstage.actAsPortal();
        return session.createNativeQuery(
                        "select event_id from unannounced_event where organisation_id = :owner and %s order by event_id"
                                .formatted(condition),
                        Long.class)
                .setParameter("owner", ownerId)
                .getResultList();
    }
}
