package vn.truongan.signal;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.Tuple;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import vn.truongan.regulation.Verdict;
import vn.truongan.storage.Condition;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.survey.SurveyView;
import vn.truongan.survey.Surveys;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Formats;
import vn.truongan.text.Refusal;
import vn.truongan.time.PortalClock;

/** Finds the signals in the calling authority's provinces, in one statement for any list. */
@ApplicationScoped
@Transactional
class Signals {
    private static final String SIGNALS = """
            select e.signal_id, e.kind,
                   min(v.facts ->> case when v.order_id is null then 'employerName' else 'labName' end) as maker,
                   count(distinct v.lab_id) as makers, bool_or(v.order_id is null) as declared,
                   count(*) as surveys, count(distinct v.site_id) as sites,
                   max(e.figure) as figure, max(e.baseline) as baseline, max(e.noted_at) as latest,
                   count(*) over () as total
            from evidence e join overseen v on v.id = e.survey_id
            group by e.signal_id, e.kind
            having bool_or(%s)
            order by latest desc, e.signal_id
            """;

    private static final String SURVEYS = """
            select v.id, count(*) over () as total
            from evidence e join overseen v on v.id = e.survey_id
            where %s
            order by e.noted_at desc, v.id
            """;

    private final Session session;
    private final Surveys surveys;
    private final Tenant tenant;
    private final PortalClock clock;

    Signals(Session session, Surveys surveys, Tenant tenant, PortalClock clock) {
        this.session = session;
        this.surveys = surveys;
        this.tenant = tenant;
        this.clock = clock;
    }

    /** The one with the latest survey first. */
    Slice<Signal> search(SignalFilter filter, Paging paging) {
        return slice(SIGNALS, filter.condition(), paging).map(Signals::signal);
    }

    Signal find(UUID id) {
        return slice(SIGNALS, withId(id), Paging.first(1)).map(Signals::signal).items().stream()
                .findFirst()
                .orElseThrow(Refusal::notFound);
    }

    Slice<SurveyView> surveysBehind(Signal signal, String words, @Nullable Verdict verdict, Paging paging) {
        Condition wanted = withId(signal.id())
                .and(Condition.search("v.search", words))
                .and("v.verdict = :verdict", "verdict", verdict == null ? null : verdict.name());
        Slice<UUID> ids = slice(SURVEYS, wanted, paging).map(row -> row.get("id", UUID.class));
        Map<UUID, SurveyView> found = surveys.byId(ids.items());
        return ids.map(id -> requireNonNull(found.get(id)));
    }

    private Slice<Tuple> slice(String query, Condition where, Paging paging) {
        UUID authority = tenant.caller().require(OrganisationKind.AUTHORITY).organisationId();
        List<Tuple> rows = session.createNativeQuery(
                        SignalRules.WITH_EVIDENCE + query.formatted(where.hql()), Tuple.class)
                .setProperties(SignalRules.parameters(authority, clock.today()))
                .setProperties(where.parameters())
                .setFirstResult(paging.offset())
                .setMaxResults(paging.size())
                .getResultList();
        return new Slice<>(rows, rows.isEmpty() ? 0 : count(rows.get(0), "total"), paging);
    }

    private static Condition withId(UUID id) {
        return Condition.of("e.signal_id = :id", "id", id);
    }

    private static Signal signal(Tuple row) {
        return new Signal(
                row.get("signal_id", UUID.class),
                SignalKind.valueOf(row.get("kind", String.class)),
                row.get("maker", String.class),
                count(row, "makers"),
                row.get("declared", Boolean.class),
                count(row, "surveys"),
                count(row, "sites"),
                count(row, "figure"),
                count(row, "baseline"),
                LocalDate.ofInstant(row.get("latest", Instant.class), Formats.VIETNAM));
    }

    private static long count(Tuple row, String column) {
        return row.get(column, Number.class).longValue();
    }
}
