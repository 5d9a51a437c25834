package vn.truongan.oversight;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vn.truongan.status.SiteRow;
import vn.truongan.status.SiteSummaries;
import vn.truongan.status.StatusSearch;
import vn.truongan.storage.Condition;
import vn.truongan.storage.Lists;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Standing;
import vn.truongan.tenancy.Tenant;
import vn.truongan.time.PortalClock;

/** Lists the facilities in an authority's provinces, those that need it most first. */
@ApplicationScoped
@Transactional
class Facilities {
    private static final String SELECTION = "select " + SiteRow.SELECTED + ", e.taxCode, e.standing, %s, %s ";

    /** Each concern that holds sets one bit, the gravest the highest, so that the sum also ranks the list. */
    private record Row(SiteRow site, @Nullable String taxCode, Standing standing, int exposedWorkers, int concerns) {

        Facility on(LocalDate day) {
            return new Facility(
                    site.on(day),
                    taxCode,
                    standing,
                    exposedWorkers,
                    Concern.GRAVE.stream()
                            .filter(concern -> (concerns & bitOf(concern)) != 0)
                            .collect(Collectors.toSet()));
        }
    }

    private final Lists lists;
    private final StatusSearch search;
    private final Statistics statistics;
    private final Tenant tenant;
    private final PortalClock clock;

    Facilities(Lists lists, StatusSearch search, Statistics statistics, Tenant tenant, PortalClock clock) {
        this.lists = lists;
        this.search = search;
        this.statistics = statistics;
        this.tenant = tenant;
        this.clock = clock;
    }

    Slice<Facility> search(FacilityFilter filter, Paging paging) {
        tenant.caller().require(OrganisationKind.AUTHORITY);
        LocalDate day = filter.day();
        return day == null ? today(filter, paging) : on(day, filter, paging);
    }

    private Slice<Facility> today(FacilityFilter filter, Paging paging) {
        LocalDate today = clock.today();
        StatusSearch.Found found = search.withWords(filter.site().words());
        Condition rest = filter.holdsApartFromWordsOn(today);
        Condition where = found.sites().and(rest);
        String bits = Concern.GRAVE.stream()
                .map(concern -> "case when %s then %d else 0 end"
                        .formatted(concern.holdsOn(today).hql(), bitOf(concern)))
                .collect(Collectors.joining(" + "));
        // The danger follows from the bits. It leads so that an index can pass over the sites that are in none.
        String order = "t.danger, " + bits + " desc, t.exposedWorkers desc, t.nextDueOn, t.sortName, t.siteId";
        List<Row> rows = lists.items(
                Row.class,
                SELECTION.formatted("t.exposedWorkers", bits) + SiteSummaries.FROM,
                StatusSearch.pageOf(where, order, paging).withParametersOf(Concern.ANY.holdsOn(today)),
                order,
                Paging.ALL);
        LongSupplier length = () -> statistics.lengthOf(filter).orElseGet(() -> lists.count(SiteSummaries.FROM, where));
        return found.slice(rows, paging, !rest.equals(Condition.ALWAYS), length).map(row -> row.on(today));
    }

    private Slice<Facility> on(LocalDate day, FacilityFilter filter, Paging paging) {
        return lists.slice(
                        Row.class,
                        SELECTION.formatted("0", "0") + SiteSummaries.FROM_PERIODS,
                        search.inCare().and(filter.heldOn(day)),
                        SiteSummaries.WORST_PERIOD_FIRST,
                        paging)
                .map(row -> row.on(day));
    }

    private static int bitOf(Concern concern) {
        return 1 << (Concern.GRAVE.size() - 1 - Concern.GRAVE.indexOf(concern));
    }
}
