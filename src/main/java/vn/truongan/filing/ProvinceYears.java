package vn.truongan.filing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.hibernate.Session;
import vn.truongan.province.Province;
import vn.truongan.report.ReportYear;
import vn.truongan.status.SiteFilter;
import vn.truongan.status.SiteSummaries;
import vn.truongan.storage.Paging;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.time.PortalClock;

/** Gathers a year at the caller's sites in one province, in one statement for each list. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class ProvinceYears {
    /** Every query starts from these, so none can reach another province. */
    private static final String PLACES = """
            with place as (
                select s.id, e.name as employer, s.name as site, s.search, s.retired_on
                from site s
                join organisation e on e.id = s.employer_id
                where s.province = :province and %s
            )
            """;

    private static final String TRANSMITTERS = """
            select s.employer, s.site, t.name, t.kind, t.from_mhz, t.to_mhz, t.power_watts,
                   case when least(t.retired_on, s.retired_on) <= :day then least(t.retired_on, s.retired_on) end as retired_on
            from place s
            join transmitter t on t.site_id = s.id
            where least(t.registered_on, t.in_service_on) <= :day
              and coalesce(least(t.retired_on, s.retired_on) >= :first, true)
            order by s.search, s.id, t.recorded
            """;
    private static final String SURVEYS = """
            select s.employer, s.site, v.measured_on, v.facts ->> 'labName' as lab, v.lab_id = v.employer_id as declared,
                   v.verdict, r.compliant, r.exceeded, r.inconclusive,
                   (select min(d.told_on)
                    from disclosure d
                    where d.site_id = s.id and d.survey_id = v.id and d.void_reason is null) as told_on
            from place s
            join survey v on v.site_id = s.id
            cross join lateral (
                select cast(count(*) filter (where result ->> 'verdict' = 'COMPLIANT') as integer) as compliant,
                       cast(count(*) filter (where result ->> 'verdict' = 'EXCEEDED') as integer) as exceeded,
                       cast(count(*) filter (where result ->> 'verdict' = 'INCONCLUSIVE') as integer) as inconclusive
                from issued_result
                where survey_id = v.id) r
            where v.state = 'ISSUED' and v.measured_on between :first and :day
            order by array_position(array ['EXCEEDED', 'INCONCLUSIVE'], v.verdict), v.measured_on, s.search, v.id
            """;
    private static final String ACTIONS = """
            select s.employer, s.site, p.name, a.opened_on, coalesce(a.finding ->> 'outside' = 'true', false) as outside,
                   (select min(n.done_on)
                    from action_entry n
                    where n.site_id = s.id and n.action_id = a.id and n.kind = 'PROTECTIVE_STEP' and n.done_on <= :day)
                       as protected_on,
                   (select n.description
                    from action_entry n
                    where n.site_id = s.id and n.action_id = a.id and n.kind = 'FIX' and n.done_on <= :day
                    order by n.done_on desc, n.recorded desc
                    limit 1) as fix,
                   case when a.closed_on <= :day then a.closed_on end as closed,
                   case when a.closed_on <= :day then a.closing_declared end as declared
            from place s
            join corrective_action a on a.site_id = s.id
            join point p on p.id = a.point_id
            where a.state <> 'CANCELLED' and a.opened_on <= :day and coalesce(a.closed_on >= :first, true)
            order by closed desc nulls first, a.opened_on, s.search, a.id
            """;
    private static final String HEALTH_CHECKS = """
            select s.employer, s.site, p.name, n.done_on, n.workers
            from place s
            join action_entry n on n.site_id = s.id
            join corrective_action a on a.id = n.action_id
            join point p on p.id = a.point_id
            where n.kind = 'HEALTH_CHECK' and n.done_on between :first and :day
            order by n.done_on, n.recorded
            """;
    private static final String EQUIPMENT = """
            select s.employer, s.site, q.kind, q.replace_by,
                   cast(sum(case when q.issued_on >= :first then q.quantity else 0 end) as integer) as issued,
                   cast(sum(case when least(q.ended_on, s.retired_on) <= :day then 0 else q.quantity end) as integer) as in_use
            from place s
            join equipment_issue q on q.site_id = s.id
            where q.state <> 'VOIDED' and q.issued_on <= :day
              and (q.issued_on >= :first or coalesce(least(q.ended_on, s.retired_on) > :day, true))
            group by s.id, s.employer, s.site, s.search, q.kind, q.replace_by
            order by s.search, s.id, q.kind, q.replace_by
            """;
    private static final String DISCLOSURES = """
            select s.employer, s.site, v.measured_on, v.lab_id = v.employer_id as declared, d.told_on, d.method, d.workers
            from place s
            join disclosure d on d.site_id = s.id
            join survey v on v.id = d.survey_id
            where d.void_reason is null and d.told_on between :first and :day
            order by d.told_on, s.search, d.id
            """;

    private final Session session;
    private final SiteSummaries sites;
    private final Tenant tenant;
    private final PortalClock clock;

    ProvinceYears(Session session, SiteSummaries sites, Tenant tenant, PortalClock clock) {
        this.session = session;
        this.sites = sites;
        this.tenant = tenant;
        this.clock = clock;
    }

    ProvinceYear of(ReportYear year, Province province) {
        LocalDate day = year.lastDayBy(clock.today());
        Map<String, Object> scope = Map.of(
                "caller",
                tenant.caller().organisationId(),
                "province",
                province.code(),
                "first",
                year.firstDay(),
                "day",
                day);
        return new ProvinceYear(
                year,
                province,
                day,
                sites.search(new SiteFilter("", null, null, province, null), day, Paging.ALL)
                        .items(),
                lines(TRANSMITTERS, Lines.Transmitter.class, scope),
                lines(SURVEYS, Lines.Survey.class, scope),
                lines(ACTIONS, Lines.Action.class, scope),
                lines(HEALTH_CHECKS, Lines.HealthCheck.class, scope),
                lines(EQUIPMENT, Lines.Articles.class, scope),
                lines(DISCLOSURES, Lines.Disclosure.class, scope));
    }

    private <T> List<T> lines(String query, Class<T> type, Map<String, Object> scope) {
        String reach = tenant.caller().is(OrganisationKind.AUTHORITY)
                ? "s.province in (select province from jurisdiction where authority_id = :caller)"
                : "s.employer_id = :caller";
        return session.createNativeQuery(PLACES.formatted(reach) + query, type)
                .setProperties(scope)
                .getResultList();
    }
}
