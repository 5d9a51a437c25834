package vn.truongan.organisation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.UUID;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.input.Edits;
import vn.truongan.input.Fields;
import vn.truongan.tenancy.Tenant;

/** What an organisation's admin may change of it. Its name and kind are the operator's to give. */
@ApplicationScoped
@Transactional
public class Settings {

    record Current(OrganisationView organisation, int version) {}

    private final Organisations organisations;
    private final Tenant tenant;
    private final EventLog events;

    Settings(Organisations organisations, Tenant tenant, EventLog events) {
        this.organisations = organisations;
        this.tenant = tenant;
        this.events = events;
    }

    Current current() {
        Organisation own = organisations.find(tenant.caller().organisationId());
        return new Current(own.view(), own.version());
    }

    public void change(Fields fields) {
        UUID id = tenant.caller().requireAdmin().requireUnsuspended().organisationId();
        Contact contact = Contact.read(fields);
        organisations.takeTurn();
        Organisation own = organisations.find(id);
        if (Edits.changes(fields, own.version(), own.contact(), contact)) {
            own.describe(contact);
            events.record(
                    EventKind.ORGANISATION_CHANGED.of(id, own.view().name()).with(contact));
        }
    }
}
