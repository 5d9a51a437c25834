package vn.truongan.organisation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.input.Fields;
import vn.truongan.province.Province;
import vn.truongan.storage.Condition;
import vn.truongan.storage.Lists;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Sequencer;
import vn.truongan.storage.Slice;
import vn.truongan.tenancy.Memberships;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;
import vn.truongan.time.PortalClock;

@ApplicationScoped
@Transactional
public class Organisations {

    static final List<OrganisationKind> CREATABLE =
            List.of(OrganisationKind.EMPLOYER, OrganisationKind.LAB, OrganisationKind.AUTHORITY);

    /** What the operator knows of an organisation. */
    public record Profile(OrganisationView organisation, List<Province> provinces, List<String> admins) {}

    private final Session session;
    private final Lists lists;
    private final Sequencer sequencer;
    private final Memberships memberships;
    private final Tenant tenant;
    private final EventLog events;
    private final PortalClock clock;

    Organisations(
            Session session,
            Lists lists,
            Sequencer sequencer,
            Memberships memberships,
            Tenant tenant,
            EventLog events,
            PortalClock clock) {
        this.session = session;
        this.lists = lists;
        this.sequencer = sequencer;
        this.memberships = memberships;
        this.tenant = tenant;
        this.events = events;
        this.clock = clock;
    }

    public UUID create(Fields fields) {
        tenant.caller().requireWriter(OrganisationKind.OPERATOR);
        OrganisationKind kind = fields.constant("kind", CREATABLE);
        String name = fields.text("name", 200);
        Contact contact = Contact.read(fields);
        OrganisationView view = new OrganisationView(
                fields.newId(), kind, name, contact.address(), contact.phone(), contact.representative());
        List<Province> provinces = fields.someOf("provinces", Province.all(), Province::code);
        if (provinces.isEmpty() == (view.kind() == OrganisationKind.AUTHORITY)) {
            fields.reject("provinces", Message.of("organisation_provinces_for_authorities"));
        }
        fields.check();

        sequencer.takeTurnOn(view.id());
        if (session.find(Organisation.class, view.id()) == null) {
            session.persist(new Organisation(view, provinces, clock.now()));
            events.record(
                    EventKind.ORGANISATION_CREATED.of(view.id(), view.name()).with(view));
        }
        return view.id();
    }

    /** The caller's. */
    public OrganisationView own() {
        return find(tenant.caller().organisationId()).view();
    }

    /** The directory of labs, which every organisation may read. */
    public List<OrganisationView> labs() {
        return slice(Condition.of("o.kind = :kind", "kind", OrganisationKind.LAB), Paging.ALL)
                .items();
    }

    public Slice<OrganisationView> search(String words, @Nullable OrganisationKind kind, Paging paging) {
        tenant.caller().require(OrganisationKind.OPERATOR);
        return slice(Condition.search("o.search", words).and("o.kind = :kind", "kind", kind), paging);
    }

    public Profile profile(UUID id) {
        tenant.caller().require(OrganisationKind.OPERATOR);
        Organisation organisation = find(id);
        return new Profile(organisation.view(), organisation.provinces(), memberships.adminNames(id));
    }

    /** The provinces the caller oversees. */
    public List<Province> jurisdiction() {
        return find(tenant.caller().organisationId()).provinces();
    }

    Organisation find(UUID id) {
        return Optional.ofNullable(session.find(Organisation.class, id)).orElseThrow(Refusal::notFound);
    }

    private Slice<OrganisationView> slice(Condition where, Paging paging) {
        return lists.slice(Organisation.class, "from Organisation o", where, "o.search, o.id", paging)
                .map(Organisation::view);
    }
}
