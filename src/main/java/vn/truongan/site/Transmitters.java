package vn.truongan.site;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.UUID;
import vn.truongan.audit.EventKind;
import vn.truongan.input.Edits;
import vn.truongan.input.Fields;

@ApplicationScoped
@Transactional
public class Transmitters {

    private final TransmitterRecords records;
    private final Sites sites;
    private final Registers registers;

    Transmitters(TransmitterRecords records, Sites sites, Registers registers) {
        this.records = records;
        this.sites = sites;
        this.registers = registers;
    }

    public UUID add(UUID siteId, Fields fields) {
        SiteView site = sites.findForChange(siteId);
        TransmitterDetails details = fields.checked(TransmitterDetails.read(fields));
        UUID id = fields.newId();
        if (records.findById(id) == null) {
            records.persist(new Transmitter(id, site, details));
            sites.announce(
                    site, EventKind.TRANSMITTER_ADDED.of(id, details.name()).with(details));
        }
        return id;
    }

    public void change(UUID siteId, UUID id, Fields fields) {
        SiteView site = sites.findForChange(siteId);
        TransmitterView current = registers.of(site).transmitter(id);
        TransmitterDetails details = TransmitterDetails.read(fields);
        if (Edits.changes(fields, current.version(), current.details(), details)) {
            records.findById(id).describe(details);
            sites.announce(
                    site, EventKind.TRANSMITTER_CHANGED.of(id, details.name()).with(details));
        }
    }
}
