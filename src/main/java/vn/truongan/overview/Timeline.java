package vn.truongan.overview;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vn.truongan.chart.Bar;
import vn.truongan.status.Period;
import vn.truongan.status.Schedule;
import vn.truongan.status.SiteHistory;
import vn.truongan.status.Situation;

/**
 * A site's past, stretch by stretch.
 *
 * @param stretches latest first
 */
public record Timeline(List<Stretch> stretches, Bar bar, List<Year> years, List<String> surveys) {
    /** A new site's strip is this long at least, and today's stretch stays wide enough to see. */
    private static final int FEWEST_DAYS = 30;

    private static final int TODAYS_SHARE = 60;

    /** Both days are included. */
    public record Stretch(
            LocalDate from,
            LocalDate to,
            Situation situation,
            boolean declared,
            @Nullable LocalDate nextDueOn) {}

    public record Year(String number, String at) {}

    static Timeline of(SiteHistory history, LocalDate today) {
        List<Stretch> stretches = new ArrayList<>();
        history.periods().forEach(period -> stretches.addAll(stretchesOf(period, today)));
        LocalDate first = history.firstDay();
        long days = daysBetween(first, today) + 1;
        long whole = Math.max(FEWEST_DAYS, days + days / TODAYS_SHARE);
        List<Bar.Part> parts = stretches.stream()
                .map(stretch -> new Bar.Part(
                        stretch.situation(),
                        (double) daysBetween(stretch.from(), stretch.to())
                                + 1
                                + (stretch.to().equals(today) ? whole - days : 0)))
                .toList();
        List<Year> years = IntStream.rangeClosed(first.getYear() + 1, today.getYear())
                .mapToObj(year -> new Year(String.valueOf(year), place(first, LocalDate.of(year, 1, 1), whole)))
                .toList();
        List<String> surveys = history.now().points().stream()
                .flatMap(point -> point.results().stream())
                .map(result -> place(first, result.moment().on(), whole))
                .distinct()
                .toList();
        Collections.reverse(stretches);
        return new Timeline(stretches, Bar.of(parts, (double) whole), years, surveys);
    }

    public List<Situation> situations() {
        return stretches.stream().map(Stretch::situation).distinct().sorted().toList();
    }

    /** A pass lapses on the day after it was due, with no fact to mark it. */
    private static List<Stretch> stretchesOf(Period period, LocalDate today) {
        LocalDate last = period.until() == null ? today : period.until().minusDays(1);
        LocalDate dueOn = period.due() == null ? null : period.due().on();
        Situation atFirst = Situation.of(period.exposure(), Schedule.ofAny(dueOn, period.from()));
        Situation atLast = Situation.of(period.exposure(), Schedule.ofAny(dueOn, last));
        if (dueOn == null || atFirst == atLast) {
            return List.of(new Stretch(period.from(), last, atFirst, period.declared(), dueOn));
        }
        return List.of(
                new Stretch(period.from(), dueOn, atFirst, period.declared(), dueOn),
                new Stretch(dueOn.plusDays(1), last, atLast, period.declared(), dueOn));
    }

    private static String place(LocalDate first, LocalDate day, long whole) {
        return Bar.placeOf((double) daysBetween(first, day), (double) whole);
    }

    private static long daysBetween(LocalDate from, LocalDate to) {
        return ChronoUnit.DAYS.between(from, to);
    }
}
