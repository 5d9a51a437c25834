package vn.truongan.overview;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.province.Province;
import vn.truongan.site.Sites;
import vn.truongan.status.Exposure;
import vn.truongan.status.Schedule;
import vn.truongan.storage.Condition;
import vn.truongan.storage.Lists;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Refusal;
import vn.truongan.time.PortalClock;
import vn.truongan.web.ListRequest;

/** Lists and counts the sites in the caller's care, most urgent first. */
@ApplicationScoped
@Transactional
public class SiteSummaries {

    private static final String FROM = """
            from Site s join SiteStatus t on t.siteId = s.id join Organisation e on e.id = s.employerId
            """;
    private static final String SELECTION =
            "select s.id, s.name, s.province, s.address, e.name, t.exposure, t.nextDueOn " + FROM;
    private static final String URGENT_FIRST = """
            case t.exposure when EXCEEDED then 0 when INCONCLUSIVE then 1 when NOT_MEASURED then 2 else 3 end,
            t.nextDueOn, s.search, s.id
            """;

    public record Filter(
            String words,
            @Nullable Exposure exposure,
            @Nullable Schedule schedule,
            @Nullable Province province) {

        static Filter of(ListRequest list) {
            return new Filter(
                    list.search(),
                    list.filter("exposure", Exposure.class),
                    list.filter("schedule", Schedule.class),
                    list.filter("province", Province::find));
        }
    }

    /** How many sites one filter of the list finds. */
    public record Count(
            @Nullable Exposure exposure, @Nullable Schedule schedule, long sites) {}

    private record Row(
            UUID id,
            String name,
            String province,
            String address,
            String employerName,
            Exposure exposure,
            LocalDate nextDueOn) {

        SiteSummary on(LocalDate today) {
            return new SiteSummary(
                    id,
                    name,
                    Province.of(province),
                    address,
                    employerName,
                    exposure,
                    nextDueOn,
                    Schedule.of(nextDueOn, today));
        }
    }

    private final Lists lists;
    private final Tenant tenant;
    private final PortalClock clock;

    SiteSummaries(Lists lists, Tenant tenant, PortalClock clock) {
        this.lists = lists;
        this.tenant = tenant;
        this.clock = clock;
    }

    public SiteSummary find(UUID id) {
        return lists.one(Row.class, SELECTION, reach().and("s.id = :id", "id", id))
                .orElseThrow(Refusal::notFound)
                .on(clock.today());
    }

    public Slice<SiteSummary> search(Filter filter, Paging paging) {
        return slice(matching(filter), paging);
    }

    /** Those that are not known to be compliant, or whose next measurement is near. */
    public Slice<SiteSummary> needingAttention(Paging paging) {
        return slice(needsAttention(), paging);
    }

    /** Of those, the ones with no open order, leaving exceedances to their corrective actions. */
    public Slice<SiteSummary> needingAnOrder(Paging paging) {
        return slice(needsAttention().and(Condition.of("""
                t.exposure <> EXCEEDED
                and not exists (from MeasurementOrder o where o.siteId = s.id and o.state in (REQUESTED, ACCEPTED))
                """)), paging);
    }

    /** A pass is counted only while it is current; once due it counts by its schedule. */
    public List<Count> counts() {
        return List.of(
                count(Exposure.EXCEEDED, null),
                count(Exposure.INCONCLUSIVE, null),
                count(Exposure.NOT_MEASURED, null),
                count(null, Schedule.OVERDUE),
                count(null, Schedule.DUE_SOON),
                count(Exposure.COMPLIANT, Schedule.CURRENT));
    }

    private Condition needsAttention() {
        return Condition.of(
                "t.exposure <> COMPLIANT or t.nextDueOn <= :soon", "soon", Schedule.lastDayDueSoon(clock.today()));
    }

    private Count count(@Nullable Exposure exposure, @Nullable Schedule schedule) {
        Condition where = reach().and(matching(new Filter("", exposure, schedule, null)));
        return new Count(
                exposure,
                schedule,
                lists.one(Long.class, "select count(*) " + FROM, where).orElseThrow());
    }

    private Condition matching(Filter filter) {
        Province province = filter.province();
        Schedule schedule = filter.schedule();
        return Condition.search("concat(s.search, ' ', e.search)", filter.words())
                .and("t.exposure = :exposure", "exposure", filter.exposure())
                .and("s.province = :province", "province", province == null ? null : province.code())
                .and(schedule == null ? Condition.ALWAYS : schedule.holdsFor("t.nextDueOn", clock.today()));
    }

    private Slice<SiteSummary> slice(Condition where, Paging paging) {
        return lists.slice(Row.class, SELECTION, reach().and(where), URGENT_FIRST, paging)
                .map(row -> row.on(clock.today()));
    }

    private Condition reach() {
        return Sites.inCareOf(tenant.caller());
    }
}
