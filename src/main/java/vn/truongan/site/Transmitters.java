package vn.truongan.site;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.UUID;
import vn.truongan.audit.EventKind;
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

    Transmitters(
            TransmitterRecords records,
            Sites sites,
            Registers registers,
            RegisterChanges changes,
            Sequencer sequencer,
            PortalClock clock) {
        this.records = records;
        this.sites = sites;
        this.registers = registers;
        this.changes = changes;
        this.sequencer = sequencer;
        this.clock = clock;
    }

    public UUID add(UUID siteId, Fields fields) {
        SiteView site = sites.findForChange(siteId).requireInUse();
        TransmitterDetails details = fields.checked(TransmitterDetails.read(fields, clock.today()));
        UUID id = fields.newId();
        if (records.findById(id) == null) {
            records.persist(new Transmitter(id, site, details, clock.today(), sequencer.next()));
            sites.announce(
                    site, EventKind.TRANSMITTER_ADDED.of(id, details.name()).with(details));
        }
        return id;
    }

    public void change(UUID siteId, UUID id, Fields fields) {
        SiteView site = sites.findForChange(siteId);
        TransmitterView current = registers.of(site).transmitter(id);
        TransmitterDetails details = TransmitterDetails.read(fields, clock.today());
        if (Edits.changes(fields, current.version(), current.details(), details)) {
            records.findById(id).describe(details);
            changes.note(site, id, current.details().emission(), details.emission());
            sites.announce(
                    site, EventKind.TRANSMITTER_CHANGED.of(id, details.name()).with(details));
        }
    }
}
