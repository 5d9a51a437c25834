package vn.truongan.action;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import vn.truongan.audit.AtSite;

@ApplicationScoped
class FixRecords implements PanacheRepositoryBase<Fix, UUID> {

    /** By action. */
    Map<UUID, List<Fix>> at(AtSite site) {
        return stream("siteId", site.siteId()).collect(Collectors.groupingBy(Fix::actionId));
    }

    List<Fix> of(ActionView action) {
        return list("siteId = ?1 and actionId = ?2 order by doneOn, recorded", action.siteId(), action.id());
    }
}
