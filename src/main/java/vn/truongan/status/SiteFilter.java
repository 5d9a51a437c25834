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

    public static SiteFilter of(SiteNeed need) {
        return new SiteFilter("", null, null, null, need);
    }

    /** For sites aliased {@code s}, with their status as {@code t} and their employer as {@code e}. */
    public Condition holdsOn(LocalDate today) {
        return Condition.search("concat(s.search, ' ', e.search)", words)
                .and(exposure == null ? Condition.ALWAYS : Condition.of("t.exposure = " + exposure.name()))
                .and("t.province = :province", "province", province == null ? null : province.code())
                .and(schedule == null ? Condition.ALWAYS : schedule.holdsFor("t.nextDueOn", today))
                .and(need == null ? Condition.ALWAYS : need.holdsOn(today));
    }
}
