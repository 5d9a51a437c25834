package vn.truongan.status;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;

@ApplicationScoped
class PeriodRecords implements PanacheRepositoryBase<StatusPeriod, UUID> {

    /** Writes only what differs, which is seldom more than the last two periods. */
    void replace(SiteState now, List<Period> periods) {
        Set<Period> missing = new LinkedHashSet<>(periods);
        for (StatusPeriod kept : list("siteId", now.site().siteId())) {
            if (!kept.isFiledAs(now) || !missing.remove(kept.period())) {
                delete(kept);
            }
        }
        persist(missing.stream().map(period -> new StatusPeriod(now, period)));
    }
}
