package vn.truongan.oversight;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vn.truongan.province.Province;
import vn.truongan.site.TransmitterKind;
import vn.truongan.status.Schedule;
import vn.truongan.status.Situation;
import vn.truongan.storage.Condition;
import vn.truongan.storage.Lists;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.time.PortalClock;
import vn.truongan.web.Address;

/** Counts the facilities in some scope of an authority's provinces, from their statuses alone. */
@ApplicationScoped
@Transactional
class Statistics {
    private static final List<Concern> COUNTED = List.of(
            Concern.UNPROTECTED,
            Concern.OVERDUE_ACTION,
            Concern.OVERDUE_MEASUREMENT,
            Concern.NEVER_MEASURED,
            Concern.DECLARED);
    private static final List<Situation> SITUATIONS = List.of(Situation.values());
    private static final List<Long> NONE = Collections.nCopies(SITUATIONS.size() + 1, 0L);
    private static final String TODAYS = "from SiteStatus t";
    private static final int QUARTERS = 7;

    private final Lists lists;
    private final Tenant tenant;
    private final PortalClock clock;

    Statistics(Lists lists, Tenant tenant, PortalClock clock) {
        this.lists = lists;
        this.tenant = tenant;
        this.clock = clock;
    }

    /** Facilities, except that the first figure counts workers. */
    List<Figure> concerns(FacilityFilter scope) {
        FacilityFilter exposed = scope.with(Concern.WORKERS_EXPOSED);
        long workers = lists.one(Long.class, "select sum(t.exposedWorkers) " + TODAYS, within(exposed))
                .orElse(0L);
        List<Long> counts = lists.counts(
                TODAYS,
                within(scope),
                COUNTED.stream().map(concern -> concern.holdsOn(clock.today())).toList());
        Stream<Figure> facilities = IntStream.range(0, COUNTED.size())
                .mapToObj(i -> new Figure(
                        COUNTED.get(i),
                        counts.get(i),
                        scope.with(COUNTED.get(i)).address()));
        return Stream.concat(Stream.of(new Figure(Concern.WORKERS_EXPOSED, workers, exposed.address())), facilities)
                .toList();
    }

    /** A province with no facilities keeps its row. */
    Breakdown byProvince(FacilityFilter scope, List<Province> provinces) {
        Map<Object, List<Long>> counts =
                lists.countsBy("t.province", TODAYS, within(scope), situationsOn(clock.today()));
        return new Breakdown(provinces.stream()
                .map(province -> row(
                        province.name(),
                        FacilityFilter.scope(province, scope.kind()),
                        counts.getOrDefault(province.code(), NONE)))
                .toList());
    }

    /** A facility counts under each kind that it has. */
    Breakdown byKind(FacilityFilter scope) {
        Map<TransmitterKind, List<Long>> counts = new EnumMap<>(TransmitterKind.class);
        lists.countsBy("t.kinds", TODAYS, within(scope), situationsOn(clock.today()))
                .forEach((kinds, ofMix) -> ((List<?>) kinds)
                        .forEach(kind ->
                                counts.merge(TransmitterKind.valueOf(kind.toString()), ofMix, Statistics::sum)));
        return new Breakdown(counts.entrySet().stream()
                .filter(kind -> scope.kind() == null || scope.kind() == kind.getKey())
                .map(kind -> row(
                        kind.getKey(), FacilityFilter.scope(scope.site().province(), kind.getKey()), kind.getValue()))
                .toList());
    }

    /** The ends of the last quarters, then today. */
    Breakdown trend(FacilityFilter scope) {
        LocalDate today = clock.today();
        LocalDate thisQuarter = today.with(IsoFields.DAY_OF_QUARTER, 1);
        Stream<Breakdown.Row> past = IntStream.iterate(QUARTERS - 1, back -> back >= 0, back -> back - 1)
                .mapToObj(back -> thisQuarter.minusMonths(3L * back).minusDays(1))
                .map(day -> row(
                        day,
                        scope.on(day),
                        lists.counts("from StatusPeriod t", within(scope.on(day)), situationsOn(day))));
        Breakdown.Row now = row(today, scope, lists.counts(TODAYS, within(scope), situationsOn(today)));
        return new Breakdown(Stream.concat(past, Stream.of(now))
                .dropWhile(row -> row.total() == 0)
                .toList());
    }

    private Condition within(FacilityFilter scope) {
        UUID authority = tenant.caller().require(OrganisationKind.AUTHORITY).organisationId();
        return Condition.of(
                        "t.province in (select p from Organisation o join o.provinces p where o.id = :caller)",
                        "caller",
                        authority)
                .and(scope.holdsOn(clock.today()));
    }

    /** Each situation, then the overdue ones among them all. */
    private static List<Condition> situationsOn(LocalDate day) {
        return Stream.concat(
                        SITUATIONS.stream().map(situation -> situation.holdsOn(day)),
                        Stream.of(Schedule.OVERDUE.holdsFor("t.nextDueOn", day)))
                .toList();
    }

    private static Breakdown.Row row(Object label, FacilityFilter filter, List<Long> counts) {
        Address list = filter.address();
        List<Figure> figures = IntStream.range(0, SITUATIONS.size())
                .mapToObj(i -> new Figure(SITUATIONS.get(i), counts.get(i), list.with("situation", SITUATIONS.get(i))))
                .toList();
        return new Breakdown.Row(
                label,
                list,
                figures,
                new Figure(Schedule.OVERDUE, counts.get(SITUATIONS.size()), list.with("schedule", Schedule.OVERDUE)));
    }

    private static List<Long> sum(List<Long> some, List<Long> more) {
        return IntStream.range(0, some.size())
                .mapToObj(i -> some.get(i) + more.get(i))
                .toList();
    }
}
