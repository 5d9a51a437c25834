package vn.truongan.site;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;
import vn.truongan.audit.AtSite;
import vn.truongan.storage.Condition;

/** Reads registers. */
@ApplicationScoped
@Transactional
public class Registers {

    private final Sites sites;
    private final TransmitterRecords transmitters;
    private final PointRecords points;
    private final RegisterChanges changes;

    Registers(Sites sites, TransmitterRecords transmitters, PointRecords points, RegisterChanges changes) {
        this.sites = sites;
        this.transmitters = transmitters;
        this.points = points;
        this.changes = changes;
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

    public List<RegisterChange> changesAt(AtSite site) {
        return changes.at(site);
    }

    Register of(SiteView site) {
        List<TransmitterView> sources =
                transmitters.at(site).stream().map(Transmitter::view).toList();
        return new Register(
                site,
                sources,
                points.inRegisterOf(site).stream()
                        .map(point -> point.view(sources))
                        .toList());
    }
}
