package vn.truongan.disclosure;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.province.Province;
import vn.truongan.regulation.Verdict;
import vn.truongan.site.Sites;
import vn.truongan.storage.Condition;
import vn.truongan.storage.Hashes;
import vn.truongan.storage.Lists;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.tenancy.Tenant;
import vn.truongan.web.ListRequest;

/** Finds the surveys that stand at sites in the caller's care, and those of them that nobody was told of. */
@ApplicationScoped
@Transactional
public class SurveysToTell {
    private static final String STANDING = "from Survey v join Site s on s.id = v.siteId";
    private static final String UNTOLD = """
            from UntoldSurvey u left join Survey v on v.id = u.surveyId left join Site s on s.id = u.siteId
            """;
    private static final String COLUMNS = """
            select v.id, v.employerId, v.siteId, s.name, s.province, v.measuredOn, v.issuedAt, v.verdict,
                case when v.labId = v.employerId then true else false end,
                case when v.revises is null then false else true end
            """;
    private static final String WORST_FIRST = """
            case v.verdict when EXCEEDED then 0 when INCONCLUSIVE then 1 else 2 end, v.measuredOn desc, s.search, v.id
            """;
    private static final String WORST_UNTOLD_FIRST = "u.severity, u.measuredOn desc, s.search, u.surveyId";

    /** What narrows the list. */
    record Filter(
            String words,
            @Nullable Province province,
            @Nullable Verdict verdict) {
        static final Filter NONE = new Filter("", null, null);

        static Filter of(ListRequest list) {
            return new Filter(
                    list.search(), list.filter("province", Province::find), list.filter("verdict", Verdict.class));
        }

        Condition holds() {
            return Condition.search("s.search", words)
                    .and("s.province = :province", "province", province == null ? null : province.code())
                    .and("v.verdict = :verdict", "verdict", verdict);
        }
    }

    private final Lists lists;
    private final Tenant tenant;

    SurveysToTell(Lists lists, Tenant tenant) {
        this.lists = lists;
        this.tenant = tenant;
    }

    /** Worst first. */
    public List<SurveyToTell> untoldAt(UUID siteId) {
        return untold(Condition.of("u.siteId = :site", "site", siteId), Paging.ALL)
                .items();
    }

    List<SurveyToTell> standingAt(UUID siteId) {
        return standing(Condition.of("v.siteId = :site", "site", siteId), "v.measuredOn desc, v.id");
    }

    List<SurveyToTell> standingAmong(Set<UUID> ids) {
        return standing(Condition.among("v.id", ids), WORST_FIRST);
    }

    Slice<SurveyToTell> untold(Filter filter, Paging paging) {
        return untold(filter.holds(), paging);
    }

    /** Lets a form say which list its sender saw, without naming thousands of surveys. */
    String stampOf(Filter filter) {
        Condition where = Sites.inCareOf(tenant.caller(), "u").and(filter.holds());
        return Hashes.of(lists.items(UUID.class, "select u.surveyId " + UNTOLD, where, "u.surveyId", Paging.ALL)
                .toString());
    }

    private Slice<SurveyToTell> untold(Condition where, Paging paging) {
        Condition reach = Sites.inCareOf(tenant.caller(), "u");
        return lists.slice(SurveyToTell.class, COLUMNS + UNTOLD, reach.and(where), WORST_UNTOLD_FIRST, paging);
    }

    private List<SurveyToTell> standing(Condition where, String order) {
        Condition reach = Sites.inCareOf(tenant.caller()).and(Condition.of("v.state = ISSUED"));
        return lists.items(SurveyToTell.class, COLUMNS + STANDING, reach.and(where), order, Paging.ALL);
    }
}
