package vn.truongan.organisation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.input.Edits;
import vn.truongan.input.Fields;
import vn.truongan.province.Province;
import vn.truongan.tenancy.Standing;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;

/** What an organisation's admin may change of it: its contact details, and who it is until that is confirmed. */
@ApplicationScoped
@Transactional
public class Settings {

    /** The organisation, and the decisions on it from the newest. */
    record Current(RegistryEntry entry, List<Province> provinces, List<DecisionView> decisions) {}

    private record Claim(Identity identity, Standing standing) {}

    private final Organisations organisations;
    private final DecisionRecords decisions;
    private final Tenant tenant;
    private final EventLog events;

    Settings(Organisations organisations, DecisionRecords decisions, Tenant tenant, EventLog events) {
        this.organisations = organisations;
        this.decisions = decisions;
        this.tenant = tenant;
        this.events = events;
    }

    Current current() {
        UUID id = tenant.caller().organisationId();
        Organisation own = organisations.find(id);
        return new Current(own.entry(), own.provinces(), decisions.on(id));
    }

    public void change(Fields fields) {
        UUID id = tenant.caller().requireAdmin().requireUnsuspended().organisationId();
        Contact contact = Contact.read(fields);
        organisations.takeTurnToDescribe(id);
        Organisation own = organisations.find(id);
        if (Edits.changes(fields, own.version(), own.contact(), contact)) {
            own.describe(contact);
            events.record(
                    EventKind.ORGANISATION_CHANGED.of(id, own.view().name()).with(contact));
        }
    }

    RegistryEntry openClaim() {
        RegistryEntry own = organisations
                .find(tenant.caller().requireAdmin().requireUnsuspended().organisationId())
                .entry();
        if (!own.hasOpenClaim()) {
            throw Refusal.conflict(Message.of("standing_claim_closed"));
        }
        return own;
    }

    /** Mends the name, the tax code or the province. An organisation that was refused then waits again. */
    void claimAgain(Fields fields) {
        organisations.takeTurnToDescribe(tenant.caller().organisationId());
        OrganisationView before = openClaim().organisation();
        Organisation own = organisations.find(before.id());
        Identity identity = Identity.claimed(fields, before.kind());
        if (Edits.changes(
                fields,
                own.version(),
                new Claim(own.identity(), before.standing()),
                new Claim(identity, Standing.UNVERIFIED))) {
            own.identify(identity);
            own.judgeClaim(Standing.UNVERIFIED);
            events.record(EventKind.CONFIRMATION_REQUESTED
                    .of(before.id(), identity.name())
                    .with(identity));
        }
    }
}
