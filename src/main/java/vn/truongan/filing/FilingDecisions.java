package vn.truongan.filing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Objects;
import java.util.UUID;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.input.Fields;
import vn.truongan.storage.Sequencer;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.time.PortalClock;

/** An authority accepts the latest version of a report, or returns it. */
@ApplicationScoped
@Transactional
public class FilingDecisions {
    private static final int MAX_REASON = 2000;

    private final Session session;
    private final Filings filings;
    private final Sequencer sequencer;
    private final Tenant tenant;
    private final EventLog events;
    private final PortalClock clock;

    FilingDecisions(
            Session session, Filings filings, Sequencer sequencer, Tenant tenant, EventLog events, PortalClock clock) {
        this.session = session;
        this.filings = filings;
        this.sequencer = sequencer;
        this.tenant = tenant;
        this.events = events;
        this.clock = clock;
    }

    public FilingView accept(UUID id) {
        return decide(findForDecision(id), FilingState.ACCEPTED, null);
    }

    public FilingView sendBack(UUID id, Fields fields) {
        FilingView filing = findForDecision(id);
        return decide(filing, FilingState.RETURNED, fields.checked(fields.paragraph("reason", MAX_REASON)));
    }

    FilingView findForDecision(UUID id) {
        UUID filerId = filings.find(id).filerId();
        tenant.caller().requireWriter(OrganisationKind.AUTHORITY);
        Submissions.takeTurnOnReportsOf(sequencer, filerId);
        return filings.find(id);
    }

    private FilingView decide(FilingView filing, FilingState outcome, @Nullable String reason) {
        if (filing.state() == outcome && Objects.equals(filing.reason(), reason)) {
            return filing;
        }
        session.find(Filing.class, filing.requireAwaitingDecision().id())
                .decide(outcome, tenant.caller(), reason, clock.now());
        // The filer's log is open only to the authority that the row names.
        session.flush();
        String label = filing.filerName() + ", " + filing.label();
        events.recordInBoth(
                filing.filerId(),
                reason == null
                        ? EventKind.YEARLY_REPORT_ACCEPTED.of(filing.id(), label)
                        : EventKind.YEARLY_REPORT_RETURNED
                                .of(filing.id(), label)
                                .because(reason));
        return filings.find(filing.id());
    }
}
