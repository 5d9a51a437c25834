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
    /** For a survey aliased {@code v}. */
    public static final String UNTOLD = """
            not exists (from Disclosure d where d.siteId = v.siteId and d.surveyId = v.id and d.voidReason is null)
            """;

    private static final String FROM = "from Survey v join Site s on s.id = v.siteId";
    private static final String SELECTION = """
            select v.id, v.employerId, v.siteId, s.name, s.province, v.measuredOn, v.issuedAt, v.verdict,
                case when v.labId = v.employerId then true else false end,
                case when v.revises is null then false else true end
            """ + FROM;
    private static final String WORST_FIRST = """
            case v.verdict when EXCEEDED then 0 when INCONCLUSIVE then 1 else 2 end, v.measuredOn desc, s.search, v.id
            """;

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
        return slice(Condition.of(UNTOLD).and("v.siteId = :site", "site", siteId), WORST_FIRST, Paging.ALL)
                .items();
    }

    List<SurveyToTell> standingAt(UUID siteId) {
        return slice(Condition.of("v.siteId = :site", "site", siteId), "v.measuredOn desc, v.id", Paging.ALL)
                .items();
    }

    List<SurveyToTell> standingAmong(Set<UUID> ids) {
        return slice(Condition.of("v.id in :ids", "ids", ids), WORST_FIRST, Paging.ALL)
                .items();
    }

    Slice<SurveyToTell> untold(Filter filter, Paging paging) {
        return slice(Condition.of(UNTOLD).and(filter.holds()), WORST_FIRST, paging);
    }

    /** Lets a form say which list its sender saw, without naming thousands of surveys. */
    String stampOf(Filter filter) {
        Condition where = standing().and(Condition.of(UNTOLD)).and(filter.holds());
        return Hashes.of(lists.slice(UUID.class, "select v.id " + FROM, where, "v.id", Paging.ALL)
                .items()
                .toString());
    }

    private Slice<SurveyToTell> slice(Condition where, String order, Paging paging) {
        return lists.slice(SurveyToTell.class, SELECTION, standing().and(where), order, paging);
    }

    private Condition standing() {
        return Sites.inCareOf(tenant.caller()).and(Condition.of("v.state = ISSUED"));
    }
}
