package vn.truongan.order;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hibernate.Session;
import vn.truongan.audit.EventKind;
import vn.truongan.input.Fields;
import vn.truongan.input.Ids;
import vn.truongan.organisation.OrganisationView;
import vn.truongan.organisation.Organisations;
import vn.truongan.storage.Paging;
import vn.truongan.storage.SearchText;
import vn.truongan.storage.Sequencer;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;
import vn.truongan.time.PortalClock;

/** Orders the measurement of many sites from one lab: all of them or none. */
@ApplicationScoped
@Transactional
class BatchOrdering {

    private final Session session;
    private final Candidates candidates;
    private final Organisations organisations;
    private final OrderEvents events;
    private final Sequencer sequencer;
    private final Tenant tenant;
    private final PortalClock clock;

    BatchOrdering(
            Session session,
            Candidates candidates,
            Organisations organisations,
            OrderEvents events,
            Sequencer sequencer,
            Tenant tenant,
            PortalClock clock) {
        this.session = session;
        this.candidates = candidates;
        this.organisations = organisations;
        this.events = events;
        this.sequencer = sequencer;
        this.tenant = tenant;
        this.clock = clock;
    }

    /** Changes nothing. */
    BatchPlan plan(BatchFilter filter, Fields fields) {
        tenant.caller().requireWriter(OrganisationKind.EMPLOYER);
        BatchScope scope = fields.constant("scope", List.of(BatchScope.values()));
        List<UUID> listed =
                fields.all("siteIds").stream().map(Ids::parse).distinct().toList();
        if (fields.has("scope") && listed.isEmpty() == (scope == BatchScope.LISTED)) {
            fields.reject(
                    "scope", listed.isEmpty() ? Message.of("batch_none_listed") : Message.of("batch_listed_and_all"));
        }
        Optional<OrganisationView> lab = fields.oneOf("labId", organisations.labs(), OrganisationView::id);
        Function<Candidate, LocalDate> day = dayOfEach(fields);
        String note = fields.has("note") ? fields.paragraph("note", 2000) : null;
        fields.check();

        List<Candidate> sites = scope == BatchScope.LISTED
                ? candidates.listed(listed)
                : candidates.matching(filter, Paging.ALL).items();
        List<BatchPlan.Line> lines = sites.stream()
                .filter(Candidate::canBeOrdered)
                .map(site -> new BatchPlan.Line(site, day.apply(site)))
                .toList();
        long retired = sites.stream().filter(Candidate::retired).count();
        return new BatchPlan(lab.orElseThrow(), lines, note, retired, sites.size() - lines.size() - retired);
    }

    /** For a program. Its first order gets {@link Fields#newId}; sent again, it finds every site ordered. */
    BatchPlan place(BatchFilter filter, Fields fields) {
        takeTurn();
        BatchPlan plan = plan(filter, fields);
        insert(plan, fields.newId());
        return plan;
    }

    /** For a person, who has seen a plan with this digest. Gives the id of the first order. */
    UUID placeAsChecked(BatchFilter filter, Fields fields, String digest) {
        takeTurn();
        if (session.find(MeasurementOrder.class, fields.newId()) == null) {
            BatchPlan plan = plan(filter, fields).requireSites();
            if (!plan.digest().equals(digest)) {
                throw Refusal.conflict(Message.of("batch_changed"));
            }
            insert(plan, fields.newId());
        }
        return fields.newId();
    }

    private void takeTurn() {
        sequencer.takeTurnAtAllSitesOf(
                tenant.caller().requireWriter(OrganisationKind.EMPLOYER).organisationId());
    }

    private Function<Candidate, LocalDate> dayOfEach(Fields fields) {
        LocalDate today = clock.today();
        if (fields.constant("timing", List.of(BatchTiming.values())) == BatchTiming.ONE_DATE && fields.has("timing")) {
            LocalDate day = Ordering.plannedOn(fields, today);
            return site -> day;
        }
        if (fields.has("timing") && fields.has("plannedOn")) {
            fields.reject("plannedOn", Message.of("batch_date_and_due_dates"));
        }
        return site -> Collections.max(List.of(today, requireNonNullElse(site.dueOn(), today)));
    }

    private void insert(BatchPlan plan, UUID firstId) {
        Caller employer = tenant.caller();
        Instant now = clock.now();
        List<UUID> ids = Stream.iterate(firstId, previous -> UUID.randomUUID())
                .limit(plan.count())
                .toList();
        List<Candidate> sites = plan.lines().stream().map(BatchPlan.Line::site).toList();
        Function<Candidate, String> search = site -> SearchText.of(
                site.name(),
                site.fullAddress(),
                employer.organisationName(),
                plan.lab().name());
        session.createNativeMutationQuery("""
                        insert into measurement_order (id, site_id, site_name, site_address, search, planned_on,
                            employer_id, employer_name, lab_id, lab_name, note, state, placed_at)
                        select line.*, :employer, :employerName, :lab, :labName, :note, 'REQUESTED', :now
                        from unnest(:ids, :sites, :names, :addresses, :searches, :days) line
                        """)
                .setParameter("ids", ids.toArray(UUID[]::new))
                .setParameter("sites", sites.stream().map(Candidate::id).toArray(UUID[]::new))
                .setParameter("names", sites.stream().map(Candidate::name).toArray(String[]::new))
                .setParameter(
                        "addresses", sites.stream().map(Candidate::fullAddress).toArray(String[]::new))
                .setParameter("searches", sites.stream().map(search).toArray(String[]::new))
                .setParameter(
                        "days",
                        plan.lines().stream().map(BatchPlan.Line::plannedOn).toArray(LocalDate[]::new))
                .setParameter("employer", employer.organisationId())
                .setParameter("employerName", employer.organisationName())
                .setParameter("lab", plan.lab().id())
                .setParameter("labName", plan.lab().name())
                .setParameter("note", plan.note(), String.class)
                .setParameter("now", now)
                .executeUpdate();
        events.record(EventKind.ORDER_PLACED, ids, null, now);
    }
}
