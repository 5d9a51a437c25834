package vn.truongan.site;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import vn.truongan.audit.AtSite;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.input.Edits;
import vn.truongan.input.Fields;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.storage.Sequencer;
import vn.truongan.time.PortalClock;

@ApplicationScoped
@Transactional
public class Points {

    private final PointRecords records;
    private final Sites sites;
    private final Registers registers;
    private final Sequencer sequencer;
    private final PortalClock clock;
    private final RegisterChanges changes;
    private final EventLog events;

    Points(
            PointRecords records,
            Sites sites,
            Registers registers,
            Sequencer sequencer,
            PortalClock clock,
            RegisterChanges changes,
            EventLog events) {
        this.records = records;
        this.sites = sites;
        this.registers = registers;
        this.sequencer = sequencer;
        this.clock = clock;
        this.changes = changes;
        this.events = events;
    }

    public UUID add(UUID siteId, Fields fields) {
        SiteView site = sites.findForChange(siteId).requireInUse();
        UUID id = fields.newId();
        PointDetails details = fields.checked(PointDetails.read(fields, id, registers.of(site)));
        if (records.findById(id) == null) {
            insert(site, id, details);
            sites.announce(site);
        }
        return id;
    }

    public void change(UUID siteId, UUID id, Fields fields) {
        SiteView site = sites.findForChange(siteId);
        Register register = registers.of(site);
        PointView current = register.point(id);
        PointDetails details = PointDetails.read(fields, id, register);
        if (Edits.changes(fields, current.version(), current.details(), details)) {
            save(site, current, details);
            sites.announce(site);
        }
    }

    /**
     * Adds a point that a survey found, inside the issuing step. It gets no transmitters: that a reading spans one's
     * frequency does not show that the lab measured near it, so only the employer can say which reach the point.
     */
    public UUID addMeasured(AtSite site, MeasuredPoint point, LocalDate measuredOn) {
        Point added = new Point(UUID.randomUUID(), site, detailsOf(point), measuredOn, sequencer.next());
        added.markProvisional(true);
        records.persist(added);
        return added.id();
    }

    /** A revision mends what the original survey wrote into the register. */
    public void restate(UUID provisionalPoint, MeasuredPoint point) {
        records.findById(provisionalPoint).describe(detailsOf(point));
    }

    /** The points that only surveys put in the register, apart from the measured ones. */
    public Set<UUID> provisionalExcept(AtSite site, Set<UUID> measured) {
        return records.provisionalAt(site).stream()
                .map(Point::id)
                .filter(id -> !measured.contains(id))
                .collect(Collectors.toSet());
    }

    /** A mistyped or misplaced point leaves the register with the survey that brought it. Its rows are kept. */
    public void dropUnfounded(AtSite site, Set<UUID> measured) {
        provisionalExcept(site, measured).forEach(id -> records.findById(id).markUnfounded());
    }

    void insert(SiteView site, UUID id, PointDetails details) {
        records.persist(new Point(id, site, details, clock.today(), sequencer.next()));
        events.record(site, EventKind.POINT_ADDED.of(id, details.name()).with(details));
    }

    void save(SiteView site, PointView current, PointDetails details) {
        Point point = records.findById(current.id());
        point.describe(details);
        point.markProvisional(false);
        changes.note(site, current.id(), current.work(), details.work());
        changes.note(site, current.id(), current.reach(), new Setting.Reach(details.transmitterIds()));
        events.record(
                site, EventKind.POINT_CHANGED.of(current.id(), details.name()).with(details));
    }

    private static PointDetails detailsOf(MeasuredPoint point) {
        return new PointDetails(point.name(), point.minutesPerDay(), null, point.zone(), point.job(), Set.of());
    }
}
