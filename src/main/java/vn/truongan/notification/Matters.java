package vn.truongan.notification;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.Session;
import vn.truongan.action.ActionState;

/** Today's state of the records that notices are about, by notice. */
@ApplicationScoped
class Matters {

    record ExceededPoint(
            UUID noticeId, UUID actionId, String name, String state, boolean workersProtected, boolean declared) {

        boolean isUnfinished() {
            return ActionState.valueOf(state).isUnfinished();
        }
    }

    record Result(UUID noticeId, LocalDate measuredOn, boolean stands, String verdict) {}

    record Directive(UUID noticeId, String kind, LocalDate deadline, boolean closed) {}

    private final Session session;

    Matters(Session session) {
        this.session = session;
    }

    /** Without those whose action was cancelled. */
    Map<UUID, List<ExceededPoint>> exceededPoints(UUID[] noticeIds) {
        return rows(ExceededPoint.class, noticeIds, """
                        select n.id as notice_id, a.id, p.name, a.state, a.workers_protected,
                               case when a.state = 'CLOSED' then a.closing_declared is not null
                                    else cast(a.finding ->> 'outside' as boolean) end
                        from notice n
                            join corrective_action a on a.site_id = n.site_id and a.id = any(n.record_ids)
                            join point p on p.id = a.point_id
                        where n.id = any(:notices) and a.state <> 'CANCELLED'
                        order by p.recorded
                        """).collect(Collectors.groupingBy(ExceededPoint::noticeId));
    }

    Map<UUID, Result> results(UUID[] noticeIds) {
        return rows(Result.class, noticeIds, """
                        select n.id, v.measured_on, v.state = 'ISSUED', v.verdict
                        from notice n join survey v on v.id = any(n.record_ids)
                        where n.id = any(:notices)
                        """).collect(Collectors.toMap(Result::noticeId, Function.identity()));
    }

    Map<UUID, Directive> directives(UUID[] noticeIds) {
        return rows(Directive.class, noticeIds, """
                        select n.id, r.kind, r.deadline, r.state = 'CLOSED'
                        from notice n join review r on r.id = any(n.record_ids)
                        where n.id = any(:notices) and r.deadline is not null
                        """)
                .collect(Collectors.toMap(Directive::noticeId, Function.identity()));
    }

    private <T> Stream<T> rows(Class<T> type, UUID[] noticeIds, String query) {
        return session.createNativeQuery(query, type).setParameter("notices", noticeIds).getResultList().stream();
    }
}
