package vn.truongan.site;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.UUID;
import vn.truongan.audit.AtSite;

@ApplicationScoped
class PointRecords implements PanacheRepositoryBase<Point, UUID> {

    /** In the order they were registered. */
    List<Point> inRegisterOf(AtSite site) {
        return list(
                "from Point p left join fetch p.reachedBy where p.siteId = ?1 and not p.unfounded order by p.recorded",
                site.siteId());
    }

    List<Point> inRegistersOf(List<UUID> siteIds) {
        return list(
                "from Point p left join fetch p.reachedBy where p.siteId in ?1 and not p.unfounded order by p.recorded",
                siteIds);
    }

    List<Point> provisionalAt(AtSite site) {
        return list("siteId = ?1 and provisional and not unfounded", site.siteId());
    }
}
