package vn.truongan.organisation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;
import org.hibernate.Session;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.input.Edits;
import vn.truongan.input.Fields;
import vn.truongan.province.Province;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Standing;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;
import vn.truongan.time.PortalClock;

/** The operator adds organisations, which are verified from the start, and corrects who they are. */
@ApplicationScoped
@Transactional
public class Enrolment {

    static final List<OrganisationKind> KINDS =
            List.of(OrganisationKind.AUTHORITY, OrganisationKind.EMPLOYER, OrganisationKind.LAB);

    private record Details(Identity identity, List<Province> provinces) {}

    private final Session session;
    private final Organisations organisations;
    private final Registry registry;
    private final Tenant tenant;
    private final EventLog events;
    private final PortalClock clock;

    Enrolment(
            Session session,
            Organisations organisations,
            Registry registry,
            Tenant tenant,
            EventLog events,
            PortalClock clock) {
        this.session = session;
        this.organisations = organisations;
        this.registry = registry;
        this.tenant = tenant;
        this.events = events;
        this.clock = clock;
    }

    public UUID create(Fields fields) {
        tenant.caller().requireWriter(OrganisationKind.OPERATOR);
        OrganisationKind kind = fields.constant("kind", KINDS);
        Identity identity = Identity.read(fields, kind);
        Contact contact = Contact.read(fields);
        List<Province> provinces = fields.checked(jurisdiction(fields, kind));
        UUID id = fields.newId();
        organisations.takeTurn();
        if (session.find(Organisation.class, id) == null) {
            Organisation organisation = new Organisation(id, kind, identity, contact, Standing.VERIFIED, clock.now());
            organisation.oversee(provinces);
            session.persist(organisation);
            organisations.flush(Enrolment::taxCodeHeld);
            events.recordInBoth(
                    id, EventKind.ORGANISATION_CREATED.of(id, identity.name()).with(organisation.view()));
        }
        return id;
    }

    /** Any but the operator's own. */
    Profile findForCorrection(UUID id) {
        Caller operator = tenant.caller().requireWriter(OrganisationKind.OPERATOR);
        if (id.equals(operator.organisationId())) {
            throw Refusal.notFound();
        }
        return registry.profile(id);
    }

    public void correct(UUID id, Fields fields) {
        tenant.caller().requireWriter(OrganisationKind.OPERATOR);
        organisations.takeTurnToDescribe(id);
        OrganisationKind kind = findForCorrection(id).organisation().kind();
        Organisation organisation = organisations.find(id);
        Details current = new Details(organisation.identity(), organisation.provinces());
        Details edited = new Details(Identity.read(fields, kind), jurisdiction(fields, kind));
        if (!Edits.changes(fields, organisation.version(), current, edited)) {
            return;
        }
        organisation.identify(edited.identity());
        organisation.oversee(edited.provinces());
        organisations.flush(Enrolment::taxCodeHeld);
        String name = edited.identity().name();
        if (!edited.identity().equals(current.identity())) {
            events.recordInBoth(id, EventKind.ORGANISATION_CHANGED.of(id, name).with(edited.identity()));
        }
        if (!edited.provinces().equals(current.provinces())) {
            List<String> names = edited.provinces().stream().map(Province::name).toList();
            events.recordInBoth(
                    id, EventKind.JURISDICTION_CHANGED.of(id, name + " (" + String.join(", ", names) + ")"));
        }
    }

    private static List<Province> jurisdiction(Fields fields, OrganisationKind kind) {
        List<Province> ticked = fields.someOf("provinces", Province.all(), Province::code);
        boolean national = fields.has("national");
        if (national && !ticked.isEmpty()) {
            fields.reject("national", Message.of("organisation_national_or_provinces"));
        }
        if ((national || !ticked.isEmpty()) != (kind == OrganisationKind.AUTHORITY)) {
            fields.reject("provinces", Message.of("organisation_provinces_for_authorities"));
        }
        return Province.all().stream()
                .filter(province -> national || ticked.contains(province))
                .toList();
    }

    private static Refusal taxCodeHeld() {
        return Refusal.invalid("taxCode", Message.of("tax_code_held"));
    }
}
