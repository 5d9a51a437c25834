package vn.truongan.status;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.hibernate.query.NativeQuery;
import org.jspecify.annotations.Nullable;
import vn.truongan.province.Province;
import vn.truongan.site.TransmitterKind;

/** Reads the tallies that the database keeps with every change of a status. */
@ApplicationScoped
@Transactional
public class Tallies {

    /** How far back the ends of quarters can be asked for. */
    static final int YEARS_OF_QUARTERS = 2;

    private static final String ALL_KINDS = "";
    private static final String[] EACH_KIND =
            Stream.of(TransmitterKind.values()).map(Enum::name).toArray(String[]::new);
    private static final String IN_PROVINCES = """
            select %s, mark, cast(sum(amount) as bigint)
            from tally
            where series = 'PROVINCE' and province = any (:provinces) and kind = any (:kinds) and day <= :day
            group by 1, 2
            """;

    /**
     * An employer's sites.
     *
     * @param afterNotice as they would stand, with nothing done, once all that is due soon has fallen overdue
     */
    public record OfEmployer(SiteTally today, SiteTally afterNotice) {}

    private record Sum(String group, String mark, long amount) {}

    private record TwoSums(String mark, long today, long afterNotice) {}

    private record Step(LocalDate day, String mark, long amount) {}

    private final Session session;

    Tallies(Session session) {
        this.session = session;
    }

    OfEmployer ofEmployer(UUID employerId, LocalDate today) {
        List<TwoSums> sums = session.createNativeQuery("""
                        select mark, cast(sum(case when day <= :today then amount else 0 end) as bigint) as today,
                               cast(sum(amount) as bigint) as after_notice
                        from tally
                        where series = 'EMPLOYER' and employer_id = :employer and day <= :afterNotice
                        group by mark
                        """, TwoSums.class)
                .setParameter("employer", employerId)
                .setParameter("today", today)
                .setParameter("afterNotice", Schedule.lastDayDueSoon(today).plusDays(1))
                .getResultList();
        return new OfEmployer(
                new SiteTally(sums.stream().collect(Collectors.toMap(TwoSums::mark, TwoSums::today))),
                new SiteTally(sums.stream().collect(Collectors.toMap(TwoSums::mark, TwoSums::afterNotice))));
    }

    /** By the province's code, for the sites that have a kind of transmitter or for all. */
    public Map<String, SiteTally> byProvince(
            List<Province> provinces, @Nullable TransmitterKind kind, LocalDate today) {
        return grouped("province", provinces, new String[] {nameOf(kind)}, today);
    }

    /** By the kind's name. A site counts under each kind that it has. */
    public Map<String, SiteTally> byKind(List<Province> provinces, LocalDate today) {
        return grouped("kind", provinces, EACH_KIND, today);
    }

    /** For each of these last days of quarters, earliest first. */
    public List<SiteTally> atQuarterEnds(
            List<Province> provinces, @Nullable TransmitterKind kind, List<LocalDate> days) {
        List<Step> steps = query("""
                        select greatest(day, :first), mark, cast(sum(amount) as bigint)
                        from tally
                        where series = 'QUARTERS' and province = any (:provinces) and kind = :kind and day <= :last
                        group by 1, 2
                        """, Step.class, provinces)
                .setParameter("kind", nameOf(kind))
                .setParameter("first", days.get(0))
                .setParameter("last", days.get(days.size() - 1))
                .getResultList();
        return days.stream()
                .map(day -> new SiteTally(steps.stream()
                        .filter(step -> !step.day().isAfter(day))
                        .collect(Collectors.toMap(Step::mark, Step::amount, Long::sum))))
                .toList();
    }

    private Map<String, SiteTally> grouped(String column, List<Province> provinces, String[] kinds, LocalDate day) {
        Map<String, SiteTally> tallies = new HashMap<>();
        query(IN_PROVINCES.formatted(column), Sum.class, provinces)
                .setParameter("kinds", kinds)
                .setParameter("day", day)
                .getResultList()
                .stream()
                .collect(Collectors.groupingBy(Sum::group, Collectors.toMap(Sum::mark, Sum::amount)))
                .forEach((group, byMark) -> tallies.put(group, new SiteTally(byMark)));
        return tallies;
    }

    private <T> NativeQuery<T> query(String sql, Class<T> type, List<Province> provinces) {
        return session.createNativeQuery(sql, type)
                .setParameter(
                        "provinces", provinces.stream().map(Province::code).toArray(String[]::new));
    }

    private static String nameOf(@Nullable TransmitterKind kind) {
        return kind == null ? ALL_KINDS : kind.name();
    }
}
