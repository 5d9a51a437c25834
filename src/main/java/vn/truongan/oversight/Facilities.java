package vn.truongan.oversight;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vn.truongan.site.Sites;
import vn.truongan.status.SiteRow;
import vn.truongan.status.SiteSummaries;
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
    private final Tenant tenant;
    private final PortalClock clock;

    Facilities(Lists lists, Tenant tenant, PortalClock clock) {
        this.lists = lists;
        this.tenant = tenant;
        this.clock = clock;
    }

    Slice<Facility> search(FacilityFilter filter, Paging paging) {
        LocalDate today = clock.today();
        Condition where = Sites.inCareOf(tenant.caller().require(OrganisationKind.AUTHORITY))
                .and(filter.holdsOn(today));
        LocalDate day = filter.day();
        if (day != null) {
            return lists.slice(
                            Row.class,
                            SELECTION.formatted("0", "0") + filter.from(),
                            where,
                            SiteSummaries.WORST_FIRST,
                            paging)
                    .map(row -> row.on(day));
        }
        String bits = Concern.GRAVE.stream()
                .map(concern -> "case when %s then %d else 0 end"
                        .formatted(concern.holdsOn(today).hql(), bitOf(concern)))
                .collect(Collectors.joining(" + "));
        return lists.slice(
                        Row.class,
                        SELECTION.formatted("t.exposedWorkers", bits + " as concerns") + filter.from(),
                        where.withParametersOf(Concern.ANY.holdsOn(today)),
                        "concerns desc, t.exposedWorkers desc, t.nextDueOn, s.search, s.id",
                        paging)
                .map(row -> row.on(today));
    }

    private static int bitOf(Concern concern) {
        return 1 << (Concern.GRAVE.size() - 1 - Concern.GRAVE.indexOf(concern));
    }
}
