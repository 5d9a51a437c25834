package vn.truongan.site;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;
import org.hibernate.Session;
import vn.truongan.audit.AtSite;
import vn.truongan.storage.Condition;

/** Reads registers. */
@ApplicationScoped
@Transactional
public class Registers {

    private final Session session;
    private final Sites sites;

    Registers(Session session, Sites sites) {
        this.session = session;
        this.sites = sites;
    }

    public Register find(UUID siteId) {
        return of(sites.find(siteId));
    }

    public Register findInCare(UUID siteId) {
        return of(sites.findInCare(siteId));
    }

    /** For a step that row security confines to this site, which a lab cannot otherwise find once its order closes. */
    public Register inConfinedStep(UUID siteId) {
        return of(sites.find(siteId, Condition.ALWAYS));
    }

    public List<WorkChange> workChangesAt(AtSite site) {
        return at(site, WorkChange.class, "from WorkChange where siteId = :site");
    }

    Register of(SiteView site) {
        List<TransmitterView> transmitters =
                at(site, Transmitter.class, "from Transmitter where siteId = :site order by fromMhz, name, id").stream()
                        .map(Transmitter::view)
                        .toList();
        List<PointView> points = at(
                        site,
                        Point.class,
                        "from Point p left join fetch p.reachedBy where p.siteId = :site and not p.unfounded order by p.recorded")
                .stream()
                .map(point -> point.view(transmitters))
                .toList();
        return new Register(site, transmitters, points);
    }

    private <T> List<T> at(AtSite site, Class<T> type, String hql) {
        return session.createSelectionQuery(hql, type)
                .setParameter("site", site.siteId())
                .getResultList();
    }
}
