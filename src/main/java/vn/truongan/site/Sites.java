package vn.truongan.site;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.input.Edits;
import vn.truongan.input.Fields;
import vn.truongan.province.Province;
import vn.truongan.regulation.Names;
import vn.truongan.storage.Condition;
import vn.truongan.storage.Lists;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Sequencer;
import vn.truongan.storage.Slice;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;
import vn.truongan.time.PortalClock;

@ApplicationScoped
@Transactional
public class Sites {

    private static final String WITH_EMPLOYER =
            "select s, e.name from Site s join Organisation e on e.id = s.employerId";

    private record Row(Site site, String employerName) {

        SiteView view() {
            return site.view(employerName);
        }
    }

    private final Session session;
    private final Lists lists;
    private final Sequencer sequencer;
    private final Tenant tenant;
    private final EventLog events;
    private final Event<RegisterChanged> changed;
    private final PortalClock clock;
    private final RegisterChanges changes;
    private final Event<SiteMoved> moved;

    Sites(
            Session session,
            Lists lists,
            Sequencer sequencer,
            Tenant tenant,
            EventLog events,
            Event<RegisterChanged> changed,
            PortalClock clock,
            RegisterChanges changes,
            Event<SiteMoved> moved) {
        this.session = session;
        this.lists = lists;
        this.sequencer = sequencer;
        this.tenant = tenant;
        this.events = events;
        this.changed = changed;
        this.clock = clock;
        this.changes = changes;
        this.moved = moved;
    }

    /** The sites, aliased {@code s}, whose results, status and actions the caller may read. */
    public static Condition inCareOf(Caller caller) {
        return switch (caller.kind()) {
            case EMPLOYER -> Condition.of("s.employerId = :caller", "caller", caller.organisationId());
            case AUTHORITY ->
                Condition.of(
                        "s.province in (select p from Organisation a join a.provinces p where a.id = :caller)",
                        "caller",
                        caller.organisationId());
            case LAB, OPERATOR -> Condition.NEVER;
        };
    }

    /** The same for records that name their employer, which then finds them without their site {@code s}. */
    public static Condition inCareOf(Caller caller, String alias) {
        return caller.is(OrganisationKind.EMPLOYER)
                ? Condition.of(alias + ".employerId = :caller", "caller", caller.organisationId())
                : inCareOf(caller);
    }

    /** A lab also finds the site of an open order. */
    public SiteView find(UUID id) {
        return find(id, readable());
    }

    /** Not for a lab, which reads the register of an open order but not what other labs found there. */
    public SiteView findInCare(UUID id) {
        return find(id, inCareOf(tenant.caller()));
    }

    public Slice<SiteView> search(String words, Paging paging) {
        return lists.slice(
                        Row.class,
                        WITH_EMPLOYER,
                        readable().and(Condition.search("s.search", words)),
                        "s.search, s.id",
                        paging)
                .map(Row::view);
    }

    /** The site, for its employer to change. Other changes to it wait until this transaction ends. */
    public SiteView findForChange(UUID id) {
        SiteView site = findForStep(id, readable());
        tenant.caller().requireWriter(OrganisationKind.EMPLOYER);
        return site;
    }

    /** The site, for its authority to act on. Other changes to it wait until this transaction ends. */
    public SiteView findForReview(UUID id) {
        SiteView site = findForStep(id, inCareOf(tenant.caller()));
        tenant.caller().requireWriter(OrganisationKind.AUTHORITY);
        return site;
    }

    /** Keeps a site in the caller's care as it is until this transaction ends. */
    public void holdStill(UUID id) {
        sequencer.holdStillAt(employerOf(id, inCareOf(tenant.caller())), id);
    }

    public UUID register(Fields fields) {
        Caller employer = tenant.caller().requireWriter(OrganisationKind.EMPLOYER);
        SiteDetails details = fields.checked(SiteDetails.read(fields));
        UUID id = fields.newId();
        sequencer.takeTurnAt(employer.organisationId(), id);
        requireFreeCode(employer.organisationId(), id, details.code());
        if (session.find(Site.class, id) == null) {
            Site site = new Site(id, employer.organisationId(), details, clock.today());
            session.persist(site);
            SiteView view = site.view(employer.organisationName());
            events.record(view, EventKind.SITE_REGISTERED.of(id, details.name()).with(details));
            announce(view);
        }
        return id;
    }

    public void change(UUID id, Fields fields) {
        SiteView site = findForChange(id);
        SiteDetails details = SiteDetails.read(fields);
        if (Edits.changes(fields, site.version(), site.details(), details)) {
            requireFreeCode(site.employerId(), id, details.code());
            save(site, details);
            announce(site);
        }
    }

    void save(SiteView site, SiteDetails details) {
        UUID id = site.siteId();
        session.find(Site.class, id).describe(details);
        changes.note(
                site,
                id,
                new Setting.Interval(site.monthsBetween()),
                new Setting.Interval(details.monthsBetweenSurveys()));
        noteMove(site, Province.of(details.province()));
        events.record(site, EventKind.SITE_CHANGED.of(id, details.name()).with(details));
    }

    /** Ends every change to a register, so that the site is replayed. */
    void announce(SiteView site) {
        changed.fire(new RegisterChanged(site.siteId()));
    }

    SiteView find(UUID id, Condition reach) {
        return lists.one(Row.class, WITH_EMPLOYER, reach.and("s.id = :id", "id", id))
                .map(Row::view)
                .orElseThrow(Refusal::notFound);
    }

    private void requireFreeCode(UUID employerId, UUID id, @Nullable String code) {
        if (code == null) {
            return;
        }
        String key = Names.key(code);
        sequencer.takeTurnOn(UUID.nameUUIDFromBytes((employerId + key).getBytes(StandardCharsets.UTF_8)));
        Condition sameCode = Condition.of("s.employerId = :employer", "employer", employerId)
                .and("s.codeKey = :key", "key", key)
                .and("s.id <> :id", "id", id);
        lists.one(String.class, "select s.name from Site s", sameCode).ifPresent(holder -> {
            throw Refusal.invalid("code", Message.of("site_code_taken", holder));
        });
    }

    private void noteMove(SiteView site, Province to) {
        if (!to.equals(site.province())) {
            events.record(
                    site, EventKind.SITE_MOVED.of(site.siteId(), site.province().name() + " → " + to.name()));
            moved.fire(new SiteMoved(site, to));
        }
    }

    private SiteView findForStep(UUID id, Condition reach) {
        sequencer.takeTurnAt(employerOf(id, reach), id);
        return find(id, reach);
    }

    private UUID employerOf(UUID id, Condition reach) {
        return lists.one(UUID.class, "select s.employerId from Site s", reach.and("s.id = :id", "id", id))
                .orElseThrow(Refusal::notFound);
    }

    private Condition readable() {
        Caller caller = tenant.caller();
        if (!caller.is(OrganisationKind.LAB)) {
            return inCareOf(caller);
        }
        return Condition.of("""
                exists (from MeasurementOrder o
                        where o.siteId = s.id and o.labId = :caller and o.state in (REQUESTED, ACCEPTED, REVISING))
                """, "caller", caller.organisationId());
    }
}
