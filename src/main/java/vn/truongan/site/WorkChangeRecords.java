package vn.truongan.site;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import vn.truongan.audit.AtSite;

@ApplicationScoped
class WorkChangeRecords implements PanacheRepositoryBase<WorkChange, Long> {

    List<WorkChange> at(AtSite site) {
        return list("siteId", site.siteId());
    }
}
