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

    /** By point, latest first, without the cancelled ones. The lists are the caller's to change. */
    Map<UUID, List<CorrectiveAction>> at(AtSite site) {
        return stream("siteId = ?1 and state <> CANCELLED order by openedOn desc", site.siteId())
                .collect(Collectors.groupingBy(CorrectiveAction::pointId, Collectors.toCollection(ArrayList::new)));
    }
}
