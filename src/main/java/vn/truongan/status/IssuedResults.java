package vn.truongan.status;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.AtSite;
import vn.truongan.regulation.PointResult;
import vn.truongan.storage.Condition;
import vn.truongan.storage.Lists;
import vn.truongan.storage.Paging;
import vn.truongan.tenancy.Tenant;

@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class IssuedResults {

    private final Session session;
    private final Lists lists;
    private final Tenant tenant;

    IssuedResults(Session session, Lists lists, Tenant tenant) {
        this.session = session;
        this.lists = lists;
        this.tenant = tenant;
    }

    /** Keeps results by point, in the order given. */
    public void add(AtSite site, UUID surveyId, Moment moment, Map<UUID, JudgedPoint> results) {
        UUID labId = tenant.caller().organisationId();
        int ordinal = 0;
        for (Map.Entry<UUID, JudgedPoint> point : results.entrySet()) {
            session.persist(
                    new IssuedResult(site, labId, surveyId, moment, ordinal++, point.getKey(), point.getValue()));
        }
    }

    /** Gives the place that the survey had in the order of recording. */
    public long setAside(UUID surveyId) {
        session.createMutationQuery("update IssuedResult set stands = false where surveyId = :survey")
                .setParameter("survey", surveyId)
                .executeUpdate();
        return session.createSelectionQuery(
                        "select max(recorded) from IssuedResult where surveyId = :survey", Long.class)
                .setParameter("survey", surveyId)
                .getSingleResult();
    }

    /** The points that have a result in a survey that stands, perhaps leaving one survey out. */
    public Set<UUID> measuredPoints(AtSite site, @Nullable UUID leftOut) {
        Condition standing = Condition.of("siteId = :site and stands", "site", site.siteId())
                .and("surveyId <> :survey", "survey", leftOut);
        return Set.copyOf(lists.slice(UUID.class, "select pointId from IssuedResult", standing, "pointId", Paging.ALL)
                .items());
    }

    public List<JudgedPoint> of(UUID surveyId) {
        return session.createSelectionQuery(
                        "from IssuedResult where surveyId = :survey order by ordinal", IssuedResult.class)
                .setParameter("survey", surveyId)
                .setReadOnly(true)
                .getResultStream()
                .map(IssuedResult::point)
                .toList();
    }

    List<Fact> standingAt(AtSite site) {
        Map<UUID, List<IssuedResult>> bySurvey = session.createSelectionQuery(
                        "from IssuedResult where siteId = :site and stands", IssuedResult.class)
                .setParameter("site", site.siteId())
                .setReadOnly(true)
                .getResultStream()
                .collect(Collectors.groupingBy(IssuedResult::surveyId));
        return bySurvey.values().stream().map(IssuedResults::asFact).toList();
    }

    private static Fact asFact(List<IssuedResult> survey) {
        Map<UUID, PointResult> results =
                survey.stream().collect(Collectors.toMap(IssuedResult::pointId, IssuedResult::result));
        return new Fact.Surveyed(survey.get(0).moment(), survey.get(0).surveyId(), results);
    }
}
