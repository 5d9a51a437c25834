package vn.truongan.signal;

import java.time.LocalDate;
import java.util.Map;
import java.util.UUID;
import vn.truongan.text.Formats;

/**
 * The rules, in SQL. Each gives a row for every survey behind a signal: the kind, what the signal is about, the survey,
 * when it came to count, and the signal's figure and baseline. They run afresh each time, so a withdrawal or a site's
 * move to another province shows at once.
 */
final class SignalRules {
    private static final String SURVEYS = """
            overseen as not materialized (
                select v.*, s.province
                from survey v join site s on s.id = v.site_id
                where v.state <> 'DRAFT'
                  and s.province in (select province from jurisdiction where authority_id = :authority))
            """;

    /** A revision repeats its original's values rightly, so only surveys that stand are compared. */
    private static final String IDENTICAL_READINGS = """
            select 'IDENTICAL_READINGS', readings_digest, id, issued_at, 0, 0
            from (select t.readings_digest, v.id, v.issued_at, max(v.issued_at) over alike as latest,
                         min(concat(v.site_id, v.measured_on)) over alike
                             <> max(concat(v.site_id, v.measured_on)) over alike as visits_differ
                  from survey_trait t join overseen v on v.id = t.survey_id
                  where v.state = 'ISSUED'
                    and t.readings_digest = any (array(select digest from repeated_digest))
                  window alike as (partition by t.readings_digest)) repeated
            where visits_differ and latest >= :since
            """;

    /** A maker's surveys are counted only until they are too many for a signal. */
    private static final String MANY_WITHDRAWALS = """
            select 'MANY_WITHDRAWALS', cast(maker.lab_id as text), survey.id, survey.ended_at, ended, issued
            from (select lab_id, count(*) as ended, array_agg(id) as ids,
                         array_agg(coalesce(withdrawn_at, superseded_at)) as times
                  from overseen
                  where state in ('SUPERSEDED', 'WITHDRAWN') and issued_at >= :since
                  group by lab_id
                  having count(*) >= :withdrawals) maker,
                 lateral (select count(*) as issued
                          from (select from overseen v
                                where v.lab_id = maker.lab_id and v.issued_at >= :since
                                limit ended * 100 / :withdrawnPercent + 1) enough) counted,
                 unnest(ids, times) survey (id, ended_at)
            where ended * 100 >= issued * :withdrawnPercent
            """;

    private static final String JUST_UNDER_LIMIT = """
            select 'JUST_UNDER_LIMIT', cast(lab_id as text), id, issued_at, points_under, points_over
            from (select v.id, v.lab_id, v.issued_at, t.just_under,
                         sum(t.just_under) over maker as points_under,
                         sum(t.just_over) over maker as points_over,
                         count(*) filter (where t.just_under > 0) over maker as surveys_under
                  from overseen v join survey_trait t on t.survey_id = v.id
                  where v.state = 'ISSUED' and v.issued_at >= :since and (t.just_under > 0 or t.just_over > 0)
                  window maker as (partition by v.lab_id)) counted
            where just_under > 0 and points_under >= :pointsUnder and surveys_under >= :surveysUnder
              and points_under >= points_over * :timesOver
            """;

    /**
     * Besides closing an action, an entry can cancel one by being dated before an overstay, or bring the readings down
     * to where a restriction closes it.
     */
    private static final String ENTRY_ENDED_EXCEEDANCE = """
            select 'ENTRY_ENDED_EXCEEDANCE', cast(lab_id as text), id, max(noted_at), 0, 0
            from (select v.lab_id, v.id,
                         greatest(v.issued_at, cast(a.raised_on as timestamp) at time zone :zone) as noted_at
                  from overseen v join corrective_action a on a.site_id = v.site_id
                  where v.order_id is null and v.state = 'ISSUED'
                    and (a.closing_declared = 'OUTSIDE_RESULT' and a.closing_survey_id = v.id
                        or a.closing_declared = 'RESTRICTION' and a.finding ->> 'surveyId' = cast(v.id as text)
                        or a.state = 'CANCELLED' and a.closed_on = cast(v.issued_at at time zone :zone as date))) ending
            where noted_at >= :since
            group by lab_id, id
            """;

    /** An entry that passed can carry an exceedance too, once the minutes worked are raised. */
    private static final String EXCEEDANCE_WITHDRAWN = """
            select 'EXCEEDANCE_WITHDRAWN', cast(v.lab_id as text), v.id, v.withdrawn_at, 0, 0
            from overseen v
            where v.order_id is null and not v.rejected and v.withdrawn_at >= :since
              and (v.verdict = 'EXCEEDED'
                  or exists (select from corrective_action a
                             where a.site_id = v.site_id and a.state = 'CANCELLED'
                               and a.closed_on = cast(v.withdrawn_at at time zone :zone as date)))
            """;

    /** Begins a query, which can then read {@code evidence} and {@code overseen}. */
    static final String WITH_EVIDENCE = """
            with %s,
            found (kind, subject, survey_id, noted_at, figure, baseline) as (%s),
            evidence as materialized (select cast(md5(kind || subject) as uuid) as signal_id, * from found)
            """.formatted(
                    SURVEYS,
                    String.join(
                            "union all\n",
                            IDENTICAL_READINGS,
                            MANY_WITHDRAWALS,
                            JUST_UNDER_LIMIT,
                            ENTRY_ENDED_EXCEEDANCE,
                            EXCEEDANCE_WITHDRAWN));

    private SignalRules() {}

    static Map<String, Object> parameters(UUID authorityId, LocalDate today) {
        return Map.of(
                "authority", authorityId,
                "since",
                        today.minusMonths(Thresholds.MONTHS_LOOKED_BACK)
                                .atStartOfDay(Formats.VIETNAM)
                                .toInstant(),
                "zone", Formats.VIETNAM.getId(),
                "withdrawals", Thresholds.WITHDRAWALS,
                "withdrawnPercent", Thresholds.WITHDRAWN_PERCENT,
                "pointsUnder", Thresholds.POINTS_JUST_UNDER,
                "surveysUnder", Thresholds.SURVEYS_JUST_UNDER,
                "timesOver", Thresholds.TIMES_THOSE_JUST_OVER);
    }
}
