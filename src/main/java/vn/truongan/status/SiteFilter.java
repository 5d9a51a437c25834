package vn.truongan.status;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import vn.truongan.province.Province;
import vn.truongan.storage.Condition;
import vn.truongan.web.ListRequest;

/** What narrows a list of sites. */
public record SiteFilter(
        String words,
        @Nullable Exposure exposure,
        @Nullable Schedule schedule,
        @Nullable Province province,
        @Nullable SiteNeed need) {

    public static SiteFilter of(ListRequest list) {
        return new SiteFilter(
                list.search(),
                list.filter("exposure", Exposure.class),
                list.filter("schedule", Schedule.class),
                list.filter("province", Province::find),
                list.filter("need", SiteNeed.class));
    }

    public static SiteFilter of(@Nullable Exposure exposure, @Nullable Schedule schedule) {
        return new SiteFilter("", exposure, schedule, null, null);
    }

    /** For a status aliased {@code t}. */
    public Condition holdsOn(LocalDate today) {
        return hasWords(words).and(holdsApartFromWordsOn(today));
    }

    /** For a period aliased {@code t}, with its site as {@code s} and its employer as {@code e}. */
    public Condition heldOn(LocalDate day) {
        return Condition.of("t.fromOn <= :day and (t.untilOn is null or t.untilOn > :day)", "day", day)
                .and(Condition.search("concat(s.search, ' ', e.search)", words))
                .and(holdsApartFromWordsOn(day));
    }

    public Condition holdsApartFromWordsOn(LocalDate day) {
        return Condition.is("t.exposure", exposure)
                .and("t.province = :province", "province", province == null ? null : province.code())
                .and(schedule == null ? Condition.ALWAYS : schedule.holdsFor("t.nextDueOn", day))
                .and(need == null ? Condition.ALWAYS : need.holdsOn(day));
    }

    static Condition hasWords(String words) {
        return Condition.search("concat(t.siteSearch, ' ', t.employerSearch)", words);
    }
}
