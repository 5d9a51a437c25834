package vn.truongan.action;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import vn.truongan.audit.AtSite;

@ApplicationScoped
class EntryRecords implements PanacheRepositoryBase<ActionEntry, UUID> {

    /** Protective steps and fixes, by action and in order. */
    Map<UUID, List<ActionEntry>> stepsAt(AtSite site) {
        return stream("siteId = ?1 and kind in (PROTECTIVE_STEP, FIX) order by doneOn, recorded", site.siteId())
                .collect(Collectors.groupingBy(ActionEntry::actionId));
    }

    /** By action and in order. */
    Map<UUID, List<ActionEntry>> at(AtSite site) {
        return stream("siteId = ?1 order by doneOn, recorded", site.siteId())
                .collect(Collectors.groupingBy(ActionEntry::actionId));
    }
}
