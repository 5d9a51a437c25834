package vn.truongan.equipment;

import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.province.Province;
import vn.truongan.site.SiteView;
import vn.truongan.status.Schedule;
import vn.truongan.storage.Condition;
import vn.truongan.web.ListRequest;

/** What narrows the register. */
record EquipmentFilter(
        @Nullable UUID siteId,
        String words,
        @Nullable EquipmentKind kind,
        @Nullable EquipmentState state,
        @Nullable Schedule schedule,
        @Nullable Province province,
        @Nullable LocalDate issuedOn) {

    static EquipmentFilter of(ListRequest list, @Nullable SiteView site) {
        return new EquipmentFilter(
                site == null ? null : site.siteId(),
                list.search(),
                list.filter("kind", EquipmentKind.class),
                list.filter("state", EquipmentState.class),
                list.filter("schedule", Schedule.class),
                list.filter("province", Province::find),
                list.day("issuedOn"));
    }

    static EquipmentFilter of(Schedule schedule) {
        return new EquipmentFilter(null, "", null, null, schedule, null, null);
    }

    /** For equipment aliased {@code q} at a site {@code s}. */
    Condition holdsOn(LocalDate today) {
        return Condition.search("concat(q.search, ' ', s.search)", words)
                .and("q.siteId = :site", "site", siteId)
                .and("q.kind = :kind", "kind", kind)
                .and("q.state = :state", "state", state)
                .and("q.issuedOn = :issuedOn", "issuedOn", issuedOn)
                .and("s.province = :province", "province", province == null ? null : province.code())
                .and(
                        schedule == null
                                ? Condition.ALWAYS
                                : Equipment.REPLACEABLE.and(schedule.holdsFor("q.replaceBy", today)));
    }
}
