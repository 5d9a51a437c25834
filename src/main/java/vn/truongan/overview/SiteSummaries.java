package vn.truongan.overview;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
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
    public record Count(String filter, Enum<?> value, long sites) {}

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
        Province province = filter.province();
        Schedule schedule = filter.schedule();
        Condition where = Condition.search("concat(s.search, ' ', e.search)", filter.words())
                .and("t.exposure = :exposure", "exposure", filter.exposure())
                .and("s.province = :province", "province", province == null ? null : province.code())
                .and(schedule == null ? Condition.ALWAYS : isAt(schedule));
        return slice(where, paging);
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

    public List<Count> counts() {
        Stream<Count> byExposure = Stream.of(Exposure.values())
                .map(exposure -> new Count(
                        "exposure", exposure, count(Condition.of("t.exposure = :exposure", "exposure", exposure))));
        Stream<Count> bySchedule = Stream.of(Schedule.OVERDUE, Schedule.DUE_SOON)
                .map(schedule -> new Count("schedule", schedule, count(isAt(schedule))));
        return Stream.concat(byExposure, bySchedule).toList();
    }

    private Condition needsAttention() {
        return Condition.of(
                "t.exposure <> COMPLIANT or t.nextDueOn <= :soon", "soon", Schedule.lastDayDueSoon(clock.today()));
    }

    private Condition isAt(Schedule schedule) {
        return schedule.holdsFor("t.nextDueOn", clock.today());
    }

    private long count(Condition where) {
        return lists.one(Long.class, "select count(*) " + FROM, reach().and(where))
                .orElseThrow();
    }

    private Slice<SiteSummary> slice(Condition where, Paging paging) {
        return lists.slice(Row.class, SELECTION, reach().and(where), URGENT_FIRST, paging)
                .map(row -> row.on(clock.today()));
    }

    private Condition reach() {
        return Sites.inCareOf(tenant.caller());
    }
}
