package vn.truongan.notification;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import vn.truongan.action.ActionState;
import vn.truongan.regulation.Verdict;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Message;

/** Holds notices against today's records, in three statements, so that none shows or is mailed as current once it is not. */
@ApplicationScoped
class Presents {

    private static final int POINTS_NAMED = 5;

    private record Exceeded(UUID noticeId, UUID actionId, String point, String state, boolean declared) {}

    private record Result(UUID noticeId, boolean stands, String verdict) {}

    private final Session session;
    private final ReminderRecords reminders;
    private final Tenant tenant;

    Presents(Session session, ReminderRecords reminders, Tenant tenant) {
        this.session = session;
        this.reminders = reminders;
        this.tenant = tenant;
    }

    Function<Notice, Present> of(List<Notice> notices) {
        UUID[] ids = notices.stream().map(Notice::id).toArray(UUID[]::new);
        Map<UUID, ReminderRecords.StillDue> due = reminders.stillDue(ids);
        Map<UUID, List<Exceeded>> exceeded = exceeded(ids);
        Map<UUID, Result> results = results(ids);
        return notice -> {
            Tidings told = notice.tidings();
            if (told.stage() != null) {
                return ofReminder(told, told.stage(), due.get(notice.id()));
            }
            return told.kind() == NoticeKind.EXCEEDANCE
                    ? ofExceedance(told, exceeded.getOrDefault(notice.id(), List.of()))
                    : ofNews(told, results.get(notice.id()));
        };
    }

    private static Present ofReminder(Tidings told, ReminderStage stage, ReminderRecords.@Nullable StillDue due) {
        if (due == null) {
            return Present.lapsed(told, Message.of("notice_date_moved"));
        }
        Message days = due.first().equals(due.last())
                ? Message.of("notice_due_on", due.first())
                : Message.of("notice_due_between", due.first(), due.last());
        return new Present(
                NoticeState.CURRENT,
                told.title(due.count(), due.siteName()),
                days,
                stage.path(due),
                /* declared= */ false);
    }

    private Present ofExceedance(Tidings told, List<Exceeded> points) {
        if (points.isEmpty()) {
            return Present.lapsed(told, Message.of("notice_exceedance_cancelled"));
        }
        List<Exceeded> open = points.stream()
                .filter(point -> ActionState.valueOf(point.state).isUnfinished())
                .toList();
        List<Exceeded> shown = open.isEmpty() ? points : open;
        Message which = Message.of(
                "notice_points",
                shown.size(),
                shown.stream().limit(POINTS_NAMED).map(Exceeded::point).toList(),
                shown.size() > POINTS_NAMED ? "; …" : "");
        boolean mustAct = !open.isEmpty() && tenant.caller().is(OrganisationKind.EMPLOYER);
        return new Present(
                open.isEmpty() ? NoticeState.RESOLVED : NoticeState.CURRENT,
                told.title(),
                mustAct ? Message.of("notice_protect", which) : which,
                shown.size() == 1 ? "/actions/" + shown.get(0).actionId : told.path(),
                shown.stream().anyMatch(Exceeded::declared));
    }

    private static Present ofNews(Tidings told, @Nullable Result result) {
        if (result == null) {
            return Present.unchanged(told);
        }
        if (!result.stands) {
            return Present.lapsed(told, Message.of("notice_result_gone"));
        }
        Message verdict = Message.of("notice_verdict", Verdict.valueOf(result.verdict));
        return new Present(NoticeState.CURRENT, told.title(), verdict, told.path(), /* declared= */ false);
    }

    private Map<UUID, List<Exceeded>> exceeded(UUID[] noticeIds) {
        return session
                .createNativeQuery("""
                        select n.id as notice_id, a.id, p.name, a.state,
                               case when a.state = 'CLOSED' then a.closing_declared is not null
                                    else cast(a.finding ->> 'outside' as boolean) end
                        from notice n
                            join corrective_action a on a.site_id = n.site_id and a.id = any(n.record_ids)
                            join point p on p.id = a.point_id
                        where n.id = any(:notices) and a.state <> 'CANCELLED'
                        order by p.recorded
                        """, Exceeded.class)
                .setParameter("notices", noticeIds)
                .getResultList()
                .stream()
                .collect(Collectors.groupingBy(Exceeded::noticeId));
    }

    private Map<UUID, Result> results(UUID[] noticeIds) {
        return session.createNativeQuery("""
                        select n.id, v.state = 'ISSUED', v.verdict
                        from notice n join survey v on v.id = any(n.record_ids)
                        where n.id = any(:notices) and n.event in ('SURVEY_ISSUED', 'SURVEY_REVISED')
                        """, Result.class).setParameter("notices", noticeIds).getResultList().stream()
                .collect(Collectors.toMap(Result::noticeId, Function.identity()));
    }
}
