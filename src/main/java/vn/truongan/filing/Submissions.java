package vn.truongan.filing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.input.Fields;
import vn.truongan.province.Province;
import vn.truongan.report.ReportYear;
import vn.truongan.storage.Sequencer;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;
import vn.truongan.time.PortalClock;

/** Submits reports, which freezes their files and figures. */
@ApplicationScoped
@Transactional
public class Submissions {
    private static final int MAX_NOTE = 2000;

    private final Session session;
    private final Roll roll;
    private final Filings filings;
    private final DraftReports drafts;
    private final Sequencer sequencer;
    private final Tenant tenant;
    private final EventLog events;
    private final PortalClock clock;

    Submissions(
            Session session,
            Roll roll,
            Filings filings,
            DraftReports drafts,
            Sequencer sequencer,
            Tenant tenant,
            EventLog events,
            PortalClock clock) {
        this.session = session;
        this.roll = roll;
        this.filings = filings;
        this.drafts = drafts;
        this.sequencer = sequencer;
        this.tenant = tenant;
        this.events = events;
        this.clock = clock;
    }

    /** The report to one province, or else every one that is unfiled or was returned. */
    List<OwedReport> plan(ReportYear year, @Nullable Province province) {
        requireFiler();
        List<OwedReport> planned = roll.of(year).stream()
                .filter(owed -> province == null
                        ? owed.state().awaitsFiler()
                        : owed.province().equals(province.code()))
                .toList();
        if (planned.isEmpty()) {
            throw Refusal.conflict(
                    province == null
                            ? Message.of("yearly_nothing_owed", year)
                            : Message.of("yearly_not_owed", year, province.name()));
        }
        return planned;
    }

    /** As below, with the year and the province among the fields. */
    public List<FilingView> submit(Fields fields) {
        requireFiler();
        List<ReportYear> years = ReportYear.upTo(clock.today());
        Optional<ReportYear> year = fields.oneOf("year", years, ReportYear::value);
        Province province = fields.has("province")
                ? fields.oneOf("province", Province.all(), Province::code).orElse(null)
                : null;
        return submit(fields.checked(year).orElseThrow(), province, fields);
    }

    /** Submits what {@link #plan} names, all or none. */
    List<FilingView> submit(ReportYear year, @Nullable Province province, Fields fields) {
        Caller filer = requireFiler();
        takeTurnOnReportsOf(sequencer, filer.organisationId());
        List<FilingView> already = filings.among(Province.all().stream()
                .map(any -> idOf(fields, year, any.code()))
                .toList());
        if (!already.isEmpty()) {
            return already;
        }
        List<OwedReport> planned = plan(year, province);
        if (!fields.has("note")
                && planned.stream().anyMatch(owed -> !owed.state().awaitsFiler())) {
            fields.reject("note", Message.of("yearly_say_what_changed"));
        }
        String note = fields.has("note") ? fields.paragraph("note", MAX_NOTE) : null;
        fields.check();
        return planned.stream()
                .map(owed -> file(idOf(fields, year, owed.province()), owed, note))
                .toList();
    }

    /** Not the organisation's own id, which other features lock. */
    static void takeTurnOnReportsOf(Sequencer sequencer, UUID filerId) {
        sequencer.takeTurnOn(UUID.nameUUIDFromBytes(("reports of " + filerId).getBytes(StandardCharsets.UTF_8)));
    }

    private FilingView file(UUID id, OwedReport owed, @Nullable String note) {
        DraftReport draft = drafts.of(new ReportYear(owed.year()), Province.of(owed.province()));
        Filing filing = new Filing(id, tenant.caller(), owed, draft, note, clock.now());
        session.persist(filing);
        // Its files need not stay in memory while the next province's are printed.
        session.flush();
        session.detach(filing);
        FilingView view = filings.find(id);
        events.record(EventKind.YEARLY_REPORT_SUBMITTED.of(id, view.label()).with(Map.of("number", view.number())));
        return view;
    }

    private Caller requireFiler() {
        Caller caller = tenant.caller();
        return caller.requireWriter(caller.is(OrganisationKind.LAB) ? OrganisationKind.LAB : OrganisationKind.EMPLOYER);
    }

    private static UUID idOf(Fields fields, ReportYear year, String province) {
        return UUID.nameUUIDFromBytes((fields.newId() + "/" + year + "/" + province).getBytes(StandardCharsets.UTF_8));
    }
}
