package vn.truongan.site;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.UUID;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.input.Edits;
import vn.truongan.input.Fields;
import vn.truongan.storage.Sequencer;
import vn.truongan.time.PortalClock;

@ApplicationScoped
@Transactional
public class Transmitters {

    private final TransmitterRecords records;
    private final Sites sites;
    private final Registers registers;
    private final RegisterChanges changes;
    private final Sequencer sequencer;
    private final PortalClock clock;
    private final EventLog events;

    Transmitters(
            TransmitterRecords records,
            Sites sites,
            Registers registers,
            RegisterChanges changes,
            Sequencer sequencer,
            PortalClock clock,
            EventLog events) {
        this.records = records;
        this.sites = sites;
        this.registers = registers;
        this.changes = changes;
        this.sequencer = sequencer;
        this.clock = clock;
        this.events = events;
    }

    public UUID add(UUID siteId, Fields fields) {
        SiteView site = sites.findForChange(siteId).requireInUse();
        TransmitterDetails details = fields.checked(TransmitterDetails.read(fields, clock.today()));
        UUID id = fields.newId();
        if (records.findById(id) == null) {
            insert(site, id, details);
            sites.announce(site);
        }
        return id;
    }

    public void change(UUID siteId, UUID id, Fields fields) {
        SiteView site = sites.findForChange(siteId);
        TransmitterView current = registers.of(site).transmitter(id);
        TransmitterDetails details = TransmitterDetails.read(fields, clock.today());
        if (Edits.changes(fields, current.version(), current.details(), details)) {
            save(site, current, details);
            sites.announce(site);
        }
    }

    void insert(SiteView site, UUID id, TransmitterDetails details) {
        records.persist(new Transmitter(id, site, details, clock.today(), sequencer.next()));
        events.record(site, EventKind.TRANSMITTER_ADDED.of(id, details.name()).with(details));
    }

    void save(SiteView site, TransmitterView current, TransmitterDetails details) {
        records.findById(current.id()).describe(details);
        changes.note(site, current.id(), current.details().emission(), details.emission());
        events.record(
                site,
                EventKind.TRANSMITTER_CHANGED.of(current.id(), details.name()).with(details));
    }
}
