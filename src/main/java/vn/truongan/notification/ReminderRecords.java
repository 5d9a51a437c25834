package vn.truongan.notification;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hibernate.Session;
import vn.truongan.storage.Condition;
import vn.truongan.storage.Lists;
import vn.truongan.storage.Paging;

/** Which due dates an employer has been reminded of. Its statements are as few for 20,000 sites as for one. */
@ApplicationScoped
class ReminderRecords {

    private static final String SITES =
            "select t.siteId as recordId, t.siteId as siteId, t.nextDueOn from SiteStatus t";
    private static final String ACTIONS = "select a.id, a.siteId, a.dueOn from CorrectiveAction a";

    /** The records of a notice whose date has not moved, and the id and site of one of them. */
    record StillDue(UUID noticeId, long count, LocalDate first, LocalDate last, UUID recordId, String siteName) {}

    private record Dated(UUID recordId, UUID siteId, LocalDate dueOn) {}

    private final Session session;
    private final Lists lists;

    ReminderRecords(Session session, Lists lists) {
        this.session = session;
        this.lists = lists;
    }

    /**
     * Gives a notice the records that have reached a stage and were not told of it or of a later one. Counts them.
     * Their dates are held until the transaction ends, so that a move finds the reminder to remove. A record that is
     * being changed just then waits for the next round.
     */
    int raise(UUID employerId, ReminderStage stage, LocalDate today, UUID noticeId) {
        boolean ofActions = stage == ReminderStage.ACTION_OVERDUE;
        Condition where = stage.reachedOn(today).and("employerId = :employer", "employer", employerId);
        List<Dated> reached = lists.slice(Dated.class, ofActions ? ACTIONS : SITES, where, "1", Paging.ALL)
                .items();
        if (reached.isEmpty()) {
            return 0;
        }
        return session.createNativeMutationQuery("""
                        insert into reminder as told (record_id, site_id, due_on, employer_id, urgency, notice_id)
                        select reached.*, :employer, :urgency, :notice
                        from unnest(:records, :sites, :days) reached (id, site, day)
                        where exists (select from site_status where site_id = reached.id and next_due_on = reached.day
                                      for share skip locked)
                           or exists (select from corrective_action where id = reached.id and due_on = reached.day
                                      for share skip locked)
                        on conflict (employer_id, record_id) do update
                            set urgency = excluded.urgency, notice_id = excluded.notice_id
                            where told.urgency < excluded.urgency
                        """)
                .setParameter("records", reached.stream().map(Dated::recordId).toArray(UUID[]::new))
                .setParameter("sites", reached.stream().map(Dated::siteId).toArray(UUID[]::new))
                .setParameter("days", reached.stream().map(Dated::dueOn).toArray(LocalDate[]::new))
                .setParameter("employer", employerId)
                .setParameter("urgency", stage.urgency())
                .setParameter("notice", noticeId)
                .executeUpdate();
    }

    Map<UUID, StillDue> stillDue(UUID... noticeIds) {
        return session
                .createNativeQuery("""
                        select notice_id, records, first_on, last_on, record_id,
                               (select name from site where id = site_id)
                        from (select notice_id, count(*) records, min(due_on) first_on, max(due_on) last_on,
                                     (array_agg(record_id))[1] record_id, (array_agg(site_id))[1] site_id
                              from reminder r
                              where notice_id = any(:notices)
                              group by notice_id) due
                        """, StillDue.class)
                .setParameter("notices", noticeIds)
                .getResultList()
                .stream()
                .collect(Collectors.toMap(StillDue::noticeId, Function.identity()));
    }
}
