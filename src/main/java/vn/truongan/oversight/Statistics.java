package vn.truongan.oversight;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vn.truongan.province.Province;
import vn.truongan.site.Sites;
import vn.truongan.site.TransmitterKind;
import vn.truongan.status.Schedule;
import vn.truongan.status.Situation;
import vn.truongan.storage.Condition;
import vn.truongan.storage.Lists;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.time.PortalClock;
import vn.truongan.web.Address;

/** Counts the facilities in some scope of an authority's provinces. */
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
        List<Condition> conditions =
                COUNTED.stream().map(concern -> concern.holdsOn(clock.today())).toList();
        Object[] row = count(scope, "coalesce(sum(t.exposedWorkers), 0)", conditions, "", "")
                .get(0);
        List<Figure> figures = new ArrayList<>();
        figures.add(new Figure(
                Concern.WORKERS_EXPOSED,
                number(row[0]),
                scope.with(Concern.WORKERS_EXPOSED).address()));
        for (int i = 0; i < COUNTED.size(); i++) {
            figures.add(new Figure(
                    COUNTED.get(i),
                    number(row[i + 1]),
                    scope.with(COUNTED.get(i)).address()));
        }
        return figures;
    }

    /** A province with no facilities keeps its row. */
    Breakdown byProvince(FacilityFilter scope, List<Province> provinces) {
        Map<Object, Object[]> counts = grouped(scope, "s.province", "");
        return new Breakdown(provinces.stream()
                .map(province ->
                        row(province.name(), FacilityFilter.scope(province, scope.kind()), counts.get(province.code())))
                .toList());
    }

    /** A facility counts under each kind that it has. */
    Breakdown byKind(FacilityFilter scope) {
        Map<Object, Object[]> counts =
                grouped(scope, "k.kind", "join Transmitter k on k.siteId = s.id and k.retiredOn is null");
        return new Breakdown(Stream.of(TransmitterKind.values())
                .filter(kind -> counts.containsKey(kind) && (scope.kind() == null || scope.kind() == kind))
                .map(kind -> row(kind, FacilityFilter.scope(scope.site().province(), kind), counts.get(kind)))
                .toList());
    }

    /** The ends of the last quarters, then today. */
    Breakdown trend(FacilityFilter scope) {
        LocalDate today = clock.today();
        LocalDate quarter = today.with(IsoFields.DAY_OF_QUARTER, 1);
        Stream<FacilityFilter> past = IntStream.range(0, QUARTERS)
                .mapToObj(i ->
                        scope.on(quarter.minusMonths(3L * (QUARTERS - 1 - i)).minusDays(1)));
        return new Breakdown(Stream.concat(past, Stream.of(scope))
                .map(then -> row(
                        requireNonNullElse(then.day(), today),
                        then,
                        count(then, "count(*)", situations(then), "", "").get(0)))
                .dropWhile(row -> row.total() == 0)
                .toList());
    }

    private Map<Object, Object[]> grouped(FacilityFilter scope, String group, String join) {
        return count(scope, group, situations(scope), join, "group by " + group).stream()
                .collect(Collectors.toMap(row -> row[0], row -> row));
    }

    /** Each situation, then the overdue ones among them all. */
    private List<Condition> situations(FacilityFilter scope) {
        LocalDate day = requireNonNullElse(scope.day(), clock.today());
        return Stream.concat(
                        SITUATIONS.stream().map(situation -> situation.holdsOn(day)),
                        Stream.of(Schedule.OVERDUE.holdsFor("t.nextDueOn", day)))
                .toList();
    }

    /** Rows of the first expression, then of how many facilities meet each condition. */
    private List<Object[]> count(
            FacilityFilter scope, String first, List<Condition> conditions, String join, String groupBy) {
        Condition where = Sites.inCareOf(tenant.caller().require(OrganisationKind.AUTHORITY))
                .and(scope.holdsOn(clock.today()));
        String counted =
                join.isEmpty() ? "count(case when %s then 1 end)" : "count(distinct case when %s then s.id end)";
        String columns = conditions.stream()
                .map(condition -> counted.formatted(condition.hql()))
                .collect(Collectors.joining(", "));
        return lists.grouped(
                "select %s, %s %s %s".formatted(first, columns, scope.from(), join),
                conditions.stream().reduce(where, Condition::withParametersOf),
                groupBy);
    }

    private static Breakdown.Row row(Object label, FacilityFilter filter, Object @Nullable [] counts) {
        Address list = filter.address();
        List<Figure> figures = SITUATIONS.stream()
                .map(situation -> new Figure(
                        situation,
                        counts == null ? 0 : number(counts[SITUATIONS.indexOf(situation) + 1]),
                        list.with("situation", situation)))
                .toList();
        long overdue = counts == null ? 0 : number(counts[counts.length - 1]);
        return new Breakdown.Row(
                label, list, figures, new Figure(Schedule.OVERDUE, overdue, list.with("schedule", Schedule.OVERDUE)));
    }

    private static long number(Object count) {
        return ((Number) count).longValue();
    }
}
