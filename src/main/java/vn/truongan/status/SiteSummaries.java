package vn.truongan.status;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.storage.Condition;
import vn.truongan.storage.Lists;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;
import vn.truongan.time.PortalClock;

/** Lists and counts the sites in the caller's care, most urgent first. */
@ApplicationScoped
@Transactional
public class SiteSummaries {
    /** A status {@code t} with its site {@code s} and its employer {@code e}. */
    public static final String FROM = """
            from SiteStatus t
            left join Site s on s.id = t.siteId
            left join Organisation e on e.id = t.employerId
            """;

    /** The same, with each past period of the site as {@code t}. */
    public static final String FROM_PERIODS = FROM.replace("SiteStatus", "StatusPeriod");

    public static final String WORST_PERIOD_FIRST = """
            case t.exposure when EXCEEDED then 0 when INCONCLUSIVE then 1 when NOT_MEASURED then 2 else 3 end,
            t.nextDueOn, s.search, s.id
            """;

    private static final String SOONEST_FIRST = "t.nextDueOn, t.sortName, t.siteId";
    private static final String WORST_FIRST = "t.severity, " + SOONEST_FIRST;
    private static final String COLUMNS = "select " + SiteRow.SELECTED;
    private static final String SELECTION = COLUMNS + FROM;

    /** How many sites one filter of the list finds. */
    public record Count(
            @Nullable Exposure exposure, @Nullable Schedule schedule, long sites) {}

    private final Lists lists;
    private final StatusSearch search;
    private final Tallies tallies;
    private final Tenant tenant;
    private final PortalClock clock;

    SiteSummaries(Lists lists, StatusSearch search, Tallies tallies, Tenant tenant, PortalClock clock) {
        this.lists = lists;
        this.search = search;
        this.tallies = tallies;
        this.tenant = tenant;
        this.clock = clock;
    }

    public SiteSummary find(UUID id) {
        return lists.one(SiteRow.class, SELECTION, search.inCare().and("t.siteId = :id", "id", id))
                .orElseThrow(Refusal::notFound)
                .on(clock.today());
    }

    public Slice<SiteSummary> search(SiteFilter filter, Paging paging) {
        StatusSearch.Found found = search.withWords(filter.words());
        Condition rest = filter.holdsApartFromWordsOn(clock.today());
        Condition where = found.sites().and(rest);
        List<SiteSummary> sites = page(where, WORST_FIRST, paging);
        boolean tallied = where.equals(search.inCare()) && tenant.caller().is(OrganisationKind.EMPLOYER);
        return found.slice(
                sites,
                paging,
                !rest.equals(Condition.ALWAYS),
                () -> tallied ? tally().today().sites() : lists.count(FROM, where));
    }

    /** With a past day, as they stood at its end. What a site needs is known only of today. */
    public Slice<SiteSummary> search(SiteFilter filter, @Nullable LocalDate day, Paging paging) {
        if (day == null || !day.isBefore(clock.today())) {
            return search(filter, paging);
        }
        if (filter.need() != null) {
            throw Refusal.of(Refusal.Kind.MALFORMED, Message.of("site_need_is_of_today"));
        }
        Condition where = search.inCare().and(filter.heldOn(day));
        return lists.slice(SiteRow.class, COLUMNS + FROM_PERIODS, where, WORST_PERIOD_FIRST, paging)
                .map(row -> row.on(day));
    }

    /** An employer's sites with a need, the soonest due first. One {@link #tally} serves for all needs. */
    public Slice<SiteSummary> needing(SiteNeed need, Tallies.OfEmployer tally, Paging paging) {
        Condition where = search.inCare().and(need.holdsOn(clock.today()));
        long count = switch (need) {
            case REGISTER, MEASURING_AGAIN -> tally.today().of(need);
            case ORDER -> tally.afterNotice().of(need);
            case LATE_RESULT -> lists.count(FROM, where);
        };
        List<SiteSummary> sites = count == 0 ? List.of() : page(where, SOONEST_FIRST, paging);
        return Slice.of(sites, paging, () -> count);
    }

    /** An employer's. A pass is counted only while it is current; once due it counts by its schedule. */
    public List<Count> counts() {
        Tallies.OfEmployer tally = tally();
        SiteTally today = tally.today();
        long overdue = today.of(Schedule.OVERDUE);
        return List.of(
                new Count(Exposure.EXCEEDED, null, today.of(Situation.EXCEEDED)),
                new Count(Exposure.INCONCLUSIVE, null, today.of(Situation.INCONCLUSIVE)),
                new Count(Exposure.NOT_MEASURED, null, today.of(Situation.NOT_MEASURED)),
                new Count(null, Schedule.OVERDUE, overdue),
                new Count(null, Schedule.DUE_SOON, tally.afterNotice().of(Schedule.OVERDUE) - overdue),
                new Count(
                        Exposure.COMPLIANT,
                        Schedule.CURRENT,
                        tally.afterNotice().of(Situation.COMPLIANT)));
    }

    public Tallies.OfEmployer tally() {
        return tallies.ofEmployer(tenant.caller().organisationId(), clock.today());
    }

    private List<SiteSummary> page(Condition where, String order, Paging paging) {
        return lists
                .items(SiteRow.class, SELECTION, StatusSearch.pageOf(where, order, paging), order, Paging.ALL)
                .stream()
                .map(row -> row.on(clock.today()))
                .toList();
    }
}
