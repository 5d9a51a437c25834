package vn.truongan.site;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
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

    /** In two statements, for up to some hundreds of sites that the caller has found. */
    public List<Register> of(List<SiteView> found) {
        List<UUID> ids = found.stream().map(SiteView::siteId).toList();
        Map<UUID, List<Transmitter>> transmittersBySite =
                transmitters.at(ids).stream().collect(Collectors.groupingBy(Transmitter::siteId));
        Map<UUID, List<Point>> pointsBySite =
                points.inRegistersOf(ids).stream().collect(Collectors.groupingBy(Point::siteId));
        return found.stream()
                .map(site -> of(
                        site,
                        transmittersBySite.getOrDefault(site.siteId(), List.of()),
                        pointsBySite.getOrDefault(site.siteId(), List.of())))
                .toList();
    }

    Register of(SiteView site) {
        return of(site, transmitters.at(site), points.inRegisterOf(site));
    }

    static Register of(SiteView site, List<Transmitter> transmitters, List<Point> points) {
        List<TransmitterView> sources =
                transmitters.stream().map(Transmitter::view).toList();
        return new Register(
                site, sources, points.stream().map(point -> point.view(sources)).toList());
    }
}
