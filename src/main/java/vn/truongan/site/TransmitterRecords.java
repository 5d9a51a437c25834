package vn.truongan.site;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.UUID;
import vn.truongan.audit.AtSite;

@ApplicationScoped
class TransmitterRecords implements PanacheRepositoryBase<Transmitter, UUID> {

    List<Transmitter> at(AtSite site) {
        return list("siteId = ?1 order by fromMhz, name, id", site.siteId());
    }

    List<Transmitter> at(List<UUID> siteIds) {
        return list("siteId in ?1 order by fromMhz, name, id", siteIds);
    }
}
