package vn.truongan.oversight;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vn.truongan.organisation.Organisations;
import vn.truongan.province.Province;
import vn.truongan.site.TransmitterKind;
import vn.truongan.status.Schedule;
import vn.truongan.status.SiteTally;
import vn.truongan.status.Situation;
import vn.truongan.status.Tallies;
import vn.truongan.time.PortalClock;
import vn.truongan.web.Address;

/** Counts the facilities in some scope of an authority's provinces, from their tallies alone. */
@ApplicationScoped
@Transactional
class Statistics {

    /** Facilities, except that the first figure counts workers. */
    private static final List<Concern> COUNTED = List.of(
            Concern.WORKERS_EXPOSED,
            Concern.UNPROTECTED,
            Concern.OVERDUE_ACTION,
            Concern.OVERDUE_MEASUREMENT,
            Concern.NEVER_MEASURED,
            Concern.DECLARED);

    private static final int QUARTERS = 7;

    /** All that the first page shows. */
    record Figures(List<Figure> concerns, Breakdown trend, Breakdown byKind, Breakdown byProvince) {}

    private final Tallies tallies;
    private final Organisations organisations;
    private final PortalClock clock;

    Statistics(Tallies tallies, Organisations organisations, PortalClock clock) {
        this.tallies = tallies;
        this.organisations = organisations;
        this.clock = clock;
    }

    Figures of(FacilityFilter scope) {
        List<Province> provinces = provincesOf(scope);
        Map<String, SiteTally> byProvince = tallies.byProvince(provinces, scope.kind(), clock.today());
        SiteTally all = sumOf(byProvince);
        return new Figures(
                COUNTED.stream()
                        .map(concern -> new Figure(
                                concern, all.of(concern), scope.with(concern).address()))
                        .toList(),
                trend(scope, provinces, all),
                byKind(scope, provinces),
                // A province with no facilities keeps its row.
                new Breakdown(provinces.stream()
                        .map(province -> row(
                                province.name(),
                                FacilityFilter.scope(province, scope.kind()),
                                byProvince.getOrDefault(province.code(), SiteTally.NONE)))
                        .toList()));
    }

    /** Of the longest lists: a whole scope, and all in it that want attention. */
    OptionalLong lengthOf(FacilityFilter list) {
        Concern concern = list.concern();
        if (!list.isScope() || (concern != null && concern != Concern.ANY)) {
            return OptionalLong.empty();
        }
        SiteTally all = sumOf(tallies.byProvince(provincesOf(list), list.kind(), clock.today()));
        return OptionalLong.of(concern == null ? all.sites() : all.of(concern));
    }

    private Breakdown byKind(FacilityFilter scope, List<Province> provinces) {
        Map<String, SiteTally> byKind = tallies.byKind(provinces, clock.today());
        return new Breakdown(Stream.of(TransmitterKind.values())
                .filter(kind -> scope.kind() == null || scope.kind() == kind)
                .map(kind -> row(
                        kind,
                        FacilityFilter.scope(scope.site().province(), kind),
                        byKind.getOrDefault(kind.name(), SiteTally.NONE)))
                .filter(row -> row.total() > 0)
                .toList());
    }

    /** The ends of the last quarters, then today. */
    private Breakdown trend(FacilityFilter scope, List<Province> provinces, SiteTally now) {
        LocalDate today = clock.today();
        LocalDate thisQuarter = today.with(IsoFields.DAY_OF_QUARTER, 1);
        List<LocalDate> days = IntStream.iterate(QUARTERS - 1, back -> back >= 0, back -> back - 1)
                .mapToObj(back -> thisQuarter.minusMonths(3L * back).minusDays(1))
                .toList();
        List<SiteTally> then = tallies.atQuarterEnds(provinces, scope.kind(), days);
        Stream<Breakdown.Row> past =
                IntStream.range(0, QUARTERS).mapToObj(i -> row(days.get(i), scope.on(days.get(i)), then.get(i)));
        return new Breakdown(Stream.concat(past, Stream.of(row(today, scope, now)))
                .dropWhile(row -> row.total() == 0)
                .toList());
    }

    private List<Province> provincesOf(FacilityFilter scope) {
        Province chosen = scope.site().province();
        return organisations.jurisdiction().stream()
                .filter(province -> chosen == null || chosen.equals(province))
                .toList();
    }

    private static SiteTally sumOf(Map<String, SiteTally> groups) {
        return groups.values().stream().reduce(SiteTally.NONE, SiteTally::plus);
    }

    private static Breakdown.Row row(Object label, FacilityFilter filter, SiteTally tally) {
        Address list = filter.address();
        List<Figure> figures = Stream.of(Situation.values())
                .map(situation -> new Figure(situation, tally.of(situation), list.with("situation", situation)))
                .toList();
        return new Breakdown.Row(
                label,
                list,
                figures,
                new Figure(Schedule.OVERDUE, tally.of(Schedule.OVERDUE), list.with("schedule", Schedule.OVERDUE)));
    }
}
