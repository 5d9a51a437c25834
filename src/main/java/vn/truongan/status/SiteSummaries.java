package vn.truongan.status;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vn.truongan.site.Sites;
import vn.truongan.storage.Condition;
import vn.truongan.storage.Lists;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;
import vn.truongan.time.PortalClock;

/** Lists and counts the sites in the caller's care, most urgent first. */
@ApplicationScoped
@Transactional
public class SiteSummaries {
    /** A site {@code s} with its status {@code t} and its employer {@code e}, which conditions on sites refer to. */
    public static final String FROM = """
            from Site s
            join SiteStatus t on t.siteId = s.id
            join Organisation e on e.id = s.employerId
            """;

    /** The same, with each past period of the site as {@code t}. */
    public static final String FROM_PERIODS = FROM.replace("SiteStatus", "StatusPeriod");

    public static final String WORST_FIRST = """
            case t.exposure when EXCEEDED then 0 when INCONCLUSIVE then 1 when NOT_MEASURED then 2 else 3 end,
            t.nextDueOn, s.search, s.id
            """;

    private static final String COLUMNS = "select " + SiteRow.SELECTED;
    private static final String SELECTION = COLUMNS + FROM;
    private static final List<SiteFilter> COUNTED = List.of(
            SiteFilter.of(Exposure.EXCEEDED, null),
            SiteFilter.of(Exposure.INCONCLUSIVE, null),
            SiteFilter.of(Exposure.NOT_MEASURED, null),
            SiteFilter.of(null, Schedule.OVERDUE),
            SiteFilter.of(null, Schedule.DUE_SOON),
            SiteFilter.of(Exposure.COMPLIANT, Schedule.CURRENT));

    /** How many sites one filter of the list finds. */
    public record Count(
            @Nullable Exposure exposure, @Nullable Schedule schedule, long sites) {}

    private final Lists lists;
    private final Tenant tenant;
    private final PortalClock clock;

    SiteSummaries(Lists lists, Tenant tenant, PortalClock clock) {
        this.lists = lists;
        this.tenant = tenant;
        this.clock = clock;
    }

    public SiteSummary find(UUID id) {
        return lists.one(SiteRow.class, SELECTION, reach().and("s.id = :id", "id", id))
                .orElseThrow(Refusal::notFound)
                .on(clock.today());
    }

    public Slice<SiteSummary> search(SiteFilter filter, Paging paging) {
        return slice(filter.holdsOn(clock.today()), WORST_FIRST, paging);
    }

    /** The condition and the order are over a site {@code s}, its status {@code t} and its employer {@code e}. */
    public Slice<SiteSummary> slice(Condition where, String order, Paging paging) {
        return lists.slice(SiteRow.class, SELECTION, reach().and(where), order, paging)
                .map(row -> row.on(clock.today()));
    }

    /** With a past day, as they stood at its end. What a site needs is known only of today. */
    public Slice<SiteSummary> search(SiteFilter filter, @Nullable LocalDate day, Paging paging) {
        if (day == null || !day.isBefore(clock.today())) {
            return search(filter, paging);
        }
        if (filter.need() != null) {
            throw Refusal.of(Refusal.Kind.MALFORMED, Message.of("site_need_is_of_today"));
        }
        Condition where = reach().and(periodOf(day)).and(filter.holdsOn(day));
        return lists.slice(SiteRow.class, COLUMNS + FROM_PERIODS, where, WORST_FIRST, paging)
                .map(row -> row.on(day));
    }

    public static Condition periodOf(LocalDate day) {
        return Condition.of("t.fromOn <= :day and (t.untilOn is null or t.untilOn > :day)", "day", day);
    }

    /** An employer's. A pass is counted only while it is current; once due it counts by its schedule. */
    public List<Count> counts() {
        List<Long> counts = lists.counts(
                "from SiteStatus t",
                Condition.of("t.employerId = :caller", "caller", tenant.caller().organisationId()),
                COUNTED.stream().map(filter -> filter.holdsOn(clock.today())).toList());
        return IntStream.range(0, COUNTED.size())
                .mapToObj(
                        i -> new Count(COUNTED.get(i).exposure(), COUNTED.get(i).schedule(), counts.get(i)))
                .toList();
    }

    private Condition reach() {
        return Sites.inCareOf(tenant.caller());
    }
}
