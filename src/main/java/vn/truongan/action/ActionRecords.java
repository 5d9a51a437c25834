package vn.truongan.action;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import vn.truongan.audit.AtSite;

@ApplicationScoped
class ActionRecords implements PanacheRepositoryBase<CorrectiveAction, UUID> {

    /** By point, latest first, and the cancelled ones last. The lists are the caller's to change. */
    Map<UUID, List<CorrectiveAction>> at(AtSite site) {
        return stream("""
                        siteId = ?1
                        order by case when state = CANCELLED then 1 else 0 end, openedOn desc, closedOn desc nulls first
                        """, site.siteId())
                .collect(Collectors.groupingBy(CorrectiveAction::pointId, Collectors.toCollection(ArrayList::new)));
    }
}
