package vn.truongan.organisation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.UUID;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.input.Fields;
import vn.truongan.storage.Sequencer;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.Role;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;

/** What an organisation's admin may change of it. Its name and kind are the operator's to give. */
@ApplicationScoped
@Transactional
public class Settings {

    record Current(OrganisationView organisation, int version) {}

    private final Organisations organisations;
    private final Sequencer sequencer;
    private final Tenant tenant;
    private final EventLog events;

    Settings(Organisations organisations, Sequencer sequencer, Tenant tenant, EventLog events) {
        this.organisations = organisations;
        this.sequencer = sequencer;
        this.tenant = tenant;
        this.events = events;
    }

    public Caller requireAdmin() {
        Caller caller = tenant.caller();
        if (caller.role() != Role.ADMIN) {
            throw Refusal.of(Refusal.Kind.FORBIDDEN, Message.of("organisation_admins_only"));
        }
        return caller;
    }

    Current current() {
        Organisation own = organisations.find(tenant.caller().organisationId());
        return new Current(own.view(), own.version());
    }

    public void change(Fields fields) {
        UUID id = requireAdmin().organisationId();
        Contact contact = Contact.read(fields);
        int editedVersion = fields.checked(fields.wholeNumber("version", 0, Integer.MAX_VALUE));

        sequencer.takeTurnOn(id);
        Organisation own = organisations.find(id);
        // An edit that changes nothing, as a double click does, cannot be stale.
        if (contact.equals(own.contact())) {
            return;
        }
        if (editedVersion != own.version()) {
            throw Refusal.conflict(Message.of("refusal_stale_edit"));
        }
        own.describe(contact);
        events.record(EventKind.ORGANISATION_CHANGED.of(id, own.view().name()).with(contact));
    }
}
