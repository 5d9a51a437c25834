package vn.truongan.filing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.hibernate.query.NativeQuery;
import org.jspecify.annotations.Nullable;
import vn.truongan.report.ReportYear;
import vn.truongan.storage.Condition;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Formats;
import vn.truongan.time.PortalClock;

/** Who owes a report to which province: the caller's own duties, or for an authority those to its provinces. */
@ApplicationScoped
@Transactional
class Roll {
    /** Decree 44/2016, Art. 44(4) and 45(3). A report that was submitted stays on the roll, whatever has moved since. */
    private static final String OWED = """
            with ground as (
                select employer_id as filer_id, 'EMPLOYER' as filer_kind, province, sum(amount) as sites,
                       false as head_office
                from tally
                where series = 'YEARS' and day <= :first
                group by employer_id, province
                having sum(amount) > 0
                union all
                select o.id, o.kind, o.province, 0, true
                from organisation o
                where (o.kind = 'EMPLOYER' or o.notice_number is not null)
                  and o.province is not null and o.standing <> 'REFUSED' and o.created_at < :nextYear
                union all
                select filer_id, filer_kind, province, 0, false from filing where year = :year
            ), owed as (
                select filer_id, filer_kind as kind, province,
                       cast(sum(sites) as integer) as sites, bool_or(head_office) as head_office
                from ground
                where %s
                group by filer_id, filer_kind, province
            ), roll as (
                select w.*, f.id as filing_id, f.submitted_at, o.created_at as joined_at,
                       coalesce(o.name, f.filer_name) as name,
                       coalesce(o.search, f.search) as search,
                       coalesce(f.state, 'NOT_FILED') as state,
                       coalesce(f.number, 0) as versions,
                       coalesce(f.late, case when w.kind = 'LAB' then :labsAreLate else :employersAreLate end) as late
                from owed w
                left join organisation o on o.id = w.filer_id
                left join lateral (select id, filer_name, search, state, number, late, submitted_at
                                   from filing
                                   where filer_id = w.filer_id and year = :year and province = w.province
                                   order by number desc
                                   limit 1) f on true
            )
            """;

    private static final String ROWS = """
            select filer_id, kind, name, province, sites, head_office, state, late, versions, filing_id, submitted_at
            from roll
            where %s
            order by array_position(array ['SUBMITTED', 'NOT_FILED', 'RETURNED', 'ACCEPTED'], state),
                     search, filer_id, head_office desc, sites desc, province
            """;

    /** How many reports are in one state, and how many of those are late. */
    record Count(FilingState state, long reports, long late) {}

    private record Group(String state, long reports, long late) {}

    private record Row(
            UUID filerId,
            String kind,
            String name,
            String province,
            int sites,
            boolean headOffice,
            String state,
            boolean late,
            int versions,
            @Nullable UUID filingId,
            @Nullable Instant submittedAt) {
        OwedReport in(ReportYear year) {
            return new OwedReport(
                    filerId,
                    OrganisationKind.valueOf(kind),
                    name,
                    province,
                    year.value(),
                    sites,
                    headOffice,
                    FilingState.valueOf(state),
                    late,
                    versions,
                    filingId,
                    submittedAt);
        }
    }

    private final Session session;
    private final Tenant tenant;
    private final PortalClock clock;

    Roll(Session session, Tenant tenant, PortalClock clock) {
        this.session = session;
        this.tenant = tenant;
        this.clock = clock;
    }

    List<OwedReport> of(ReportYear year) {
        return rows(year, Condition.ALWAYS, Paging.ALL);
    }

    Slice<OwedReport> search(ReportYear year, RollFilter filter, Paging paging) {
        return Slice.of(
                rows(year, filter.holds(), paging),
                paging,
                () -> query(year, "select count(*) from roll where %s", filter.holds(), Long.class)
                        .getSingleResult());
    }

    /** Whoever joined after the deadline has reported on paper, if at all, and is not chased. */
    List<OwedReport> chasedIn(ReportYear year) {
        Instant deadline = startOf(year.dueBefore(tenant.caller().kind()));
        return rows(
                year, Condition.of("state = 'NOT_FILED' and joined_at < :deadline", "deadline", deadline), Paging.ALL);
    }

    /** One for each state. */
    List<Count> counts(ReportYear year, RollFilter filter) {
        List<Group> groups = query(
                        year,
                        "select state, count(*) as reports, count(*) filter (where late) as late from roll where %s group by state",
                        filter.holds(),
                        Group.class)
                .getResultList();
        return Stream.of(FilingState.values())
                .map(state -> groups.stream()
                        .filter(group -> group.state().equals(state.name()))
                        .map(group -> new Count(state, group.reports(), group.late()))
                        .findFirst()
                        .orElse(new Count(state, 0, 0)))
                .toList();
    }

    private List<OwedReport> rows(ReportYear year, Condition where, Paging paging) {
        return query(year, ROWS + paging.clause(), where, Row.class)
                .getResultStream()
                .map(row -> row.in(year))
                .toList();
    }

    private <T> NativeQuery<T> query(ReportYear year, String selection, Condition where, Class<T> type) {
        Caller caller = tenant.caller();
        String reach = caller.is(OrganisationKind.AUTHORITY)
                ? "province = any (array(select province from jurisdiction where authority_id = :caller))"
                : "filer_id = :caller";
        return session.createNativeQuery(OWED.formatted(reach) + selection.formatted(where.hql()), type)
                .setProperties(where.parameters())
                .setParameter("caller", caller.organisationId())
                .setParameter("year", year.value())
                .setParameter("first", year.firstDay())
                .setParameter("nextYear", startOf(year.lastDay().plusDays(1)))
                .setParameter("labsAreLate", year.isLateOn(clock.today(), OrganisationKind.LAB))
                .setParameter("employersAreLate", year.isLateOn(clock.today(), OrganisationKind.EMPLOYER));
    }

    private static Instant startOf(LocalDate day) {
        return day.atStartOfDay(Formats.VIETNAM).toInstant();
    }
}
