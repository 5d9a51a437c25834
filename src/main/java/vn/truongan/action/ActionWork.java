package vn.truongan.action;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.hibernate.Session;
import vn.truongan.attachment.Attachments;
import vn.truongan.attachment.Purpose;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.input.Edits;
import vn.truongan.input.Fields;
import vn.truongan.input.Upload;
import vn.truongan.status.Statuses;
import vn.truongan.storage.Sequencer;
import vn.truongan.tenancy.Tenant;
import vn.truongan.time.PortalClock;

/** What an employer does about an exceedance. None of it touches a verdict. */
@ApplicationScoped
@Transactional
public class ActionWork {
    private static final int MAX_TEXT = 4000;
    private static final int MAX_WORKERS = 100_000;

    private final Session session;
    private final EntryRecords entries;
    private final Actions actions;
    private final Attachments attachments;
    private final Statuses statuses;
    private final Sequencer sequencer;
    private final Tenant tenant;
    private final EventLog events;
    private final PortalClock clock;

    ActionWork(
            Session session,
            EntryRecords entries,
            Actions actions,
            Attachments attachments,
            Statuses statuses,
            Sequencer sequencer,
            Tenant tenant,
            EventLog events,
            PortalClock clock) {
        this.session = session;
        this.entries = entries;
        this.actions = actions;
        this.attachments = attachments;
        this.statuses = statuses;
        this.sequencer = sequencer;
        this.tenant = tenant;
        this.events = events;
        this.clock = clock;
    }

    public void record(UUID actionId, EntryKind kind, Fields fields, List<Upload> evidence) {
        ActionView action = actions.findForChange(actionId);
        boolean isNew = entries.findById(fields.newId()) == null;
        if (isNew && kind.isStep()) {
            action.requireUnfinished();
        }
        Attachments.check(fields, evidence);
        EntryView entry = fields.checked(read(kind, fields, action));
        if (isNew) {
            entries.persist(new ActionEntry(fields.newId(), action, entry, sequencer.next()));
            events.record(action, kind.event().of(actionId, action.pointName()).with(entry));
            if (kind == EntryKind.HEALTH_CHECK) {
                session.find(CorrectiveAction.class, actionId).noteHealthCheck();
            }
            statuses.refresh(action.siteId());
        }
        attachments.add(action, Purpose.EVIDENCE, actionId, evidence, null);
    }

    public void plan(UUID actionId, Fields fields) {
        ActionView action = actions.findForChange(actionId).requireUnfinished();
        LocalDate today = clock.today();
        // A date that has passed may stay while the rest is edited.
        LocalDate earliest = action.fixBy().isBefore(today) ? action.fixBy() : today;
        Plan plan = new Plan(
                fields.paragraph("cause", MAX_TEXT),
                fields.paragraph("lastingFix", MAX_TEXT),
                fields.text("assignee", 200),
                fields.date("fixBy", earliest, today.plusYears(1)));
        ActionPlan kept = session.find(ActionPlan.class, actionId);
        if (kept == null) {
            session.persist(new ActionPlan(action, fields.checked(plan)));
        } else if (Edits.changes(fields, kept.version(), kept.with(action.fixBy()), plan)) {
            kept.describe(plan);
        } else {
            return;
        }
        session.find(CorrectiveAction.class, actionId).planFor(plan.fixBy());
        events.record(
                action,
                EventKind.ACTION_PLANNED.of(actionId, action.pointName()).with(plan));
    }

    private EntryView read(EntryKind kind, Fields fields, ActionView action) {
        return new EntryView(
                kind,
                fields.paragraph("description", MAX_TEXT),
                kind == EntryKind.HEALTH_CHECK ? fields.wholeNumber("workers", 0, MAX_WORKERS) : null,
                kind == EntryKind.COMMENT ? clock.today() : fields.date("doneOn", action.openedOn(), clock.today()),
                tenant.caller().person().name());
    }
}
