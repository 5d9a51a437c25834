package vn.truongan.status;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.AtSite;
import vn.truongan.regulation.Verdict;
import vn.truongan.tenancy.Tenant;

@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class IssuedResults {

    private record PointOnDay(UUID pointId, LocalDate day) {
        static PointOnDay of(IssuedResult result) {
            return new PointOnDay(result.pointId(), result.moment().on());
        }
    }

    private final ResultRecords records;
    private final Tenant tenant;

    IssuedResults(ResultRecords records, Tenant tenant) {
        this.records = records;
        this.tenant = tenant;
    }

    /** Keeps results by point, in the order given. */
    public void add(AtSite site, UUID surveyId, Moment moment, Map<UUID, JudgedPoint> results) {
        UUID labId = tenant.caller().organisationId();
        int ordinal = 0;
        for (Map.Entry<UUID, JudgedPoint> point : results.entrySet()) {
            records.persist(
                    new IssuedResult(site, labId, surveyId, moment, ordinal++, point.getKey(), point.getValue()));
        }
    }

    /** Gives the place that the survey had in the order of recording. */
    public long setAside(UUID surveyId) {
        List<IssuedResult> results = records.of(surveyId);
        results.forEach(IssuedResult::setAside);
        return results.get(0).moment().recorded();
    }

    public List<JudgedPoint> of(UUID surveyId) {
        return records.of(surveyId).stream().map(IssuedResult::point).toList();
    }

    /** By survey, in one statement. */
    public Map<UUID, List<JudgedPoint>> ofAll(List<UUID> surveyIds) {
        return records.ofAll(surveyIds).stream()
                .collect(Collectors.groupingBy(
                        IssuedResult::surveyId, Collectors.mapping(IssuedResult::point, Collectors.toList())));
    }

    /** The points that have a result in a survey that stands, perhaps leaving one survey out. */
    public Set<UUID> measuredPoints(AtSite site, @Nullable UUID leftOut) {
        return standingAt(site, leftOut).map(IssuedResult::pointId).collect(Collectors.toSet());
    }

    List<Fact> factsAt(AtSite site, @Nullable UUID leftOut) {
        List<IssuedResult> standing = standingAt(site, leftOut).toList();
        Set<PointOnDay> exceeded = standing.stream()
                .filter(result -> result.is(Verdict.EXCEEDED))
                .map(PointOnDay::of)
                .collect(Collectors.toSet());
        // Within a day only the order of recording tells which came last, and that is the employer's to choose.
        Predicate<IssuedResult> overruled = result ->
                result.isOutside() && result.is(Verdict.COMPLIANT) && exceeded.contains(PointOnDay.of(result));
        Map<UUID, List<IssuedResult>> bySurvey =
                standing.stream().filter(overruled.negate()).collect(Collectors.groupingBy(IssuedResult::surveyId));
        return bySurvey.values().stream().map(IssuedResults::asFact).toList();
    }

    private Stream<IssuedResult> standingAt(AtSite site, @Nullable UUID leftOut) {
        return records.standingAt(site).stream()
                .filter(result -> !result.surveyId().equals(leftOut));
    }

    private static Fact asFact(List<IssuedResult> survey) {
        Map<UUID, JudgedPoint> results =
                survey.stream().collect(Collectors.toMap(IssuedResult::pointId, IssuedResult::point));
        return new Fact.Surveyed(
                survey.get(0).moment(), survey.get(0).surveyId(), survey.get(0).isOutside(), results);
    }
}
