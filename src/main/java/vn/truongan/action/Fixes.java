package vn.truongan.action;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.UUID;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.input.Fields;
import vn.truongan.status.Statuses;
import vn.truongan.storage.Sequencer;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;
import vn.truongan.time.PortalClock;

@ApplicationScoped
@Transactional
public class Fixes {

    private final FixRecords records;
    private final Actions actions;
    private final Statuses statuses;
    private final Sequencer sequencer;
    private final Tenant tenant;
    private final EventLog events;
    private final PortalClock clock;

    Fixes(
            FixRecords records,
            Actions actions,
            Statuses statuses,
            Sequencer sequencer,
            Tenant tenant,
            EventLog events,
            PortalClock clock) {
        this.records = records;
        this.actions = actions;
        this.statuses = statuses;
        this.sequencer = sequencer;
        this.tenant = tenant;
        this.events = events;
        this.clock = clock;
    }

    public void record(UUID actionId, Fields fields) {
        ActionView action = actions.findForChange(actionId);
        Caller employer = tenant.caller().requireWriter(OrganisationKind.EMPLOYER);
        if (records.findById(fields.newId()) != null) {
            return;
        }
        if (!action.state().isUnfinished()) {
            throw Refusal.conflict(Message.of("action_finished", action.state()));
        }
        FixView fix = fields.checked(new FixView(
                fields.paragraph("description", 4000),
                fields.date("doneOn", action.openedOn(), clock.today()),
                employer.person().name()));

        records.persist(new Fix(fields.newId(), action, fix, sequencer.next()));
        events.record(
                action, EventKind.FIX_RECORDED.of(actionId, action.pointName()).with(fix));
        statuses.refresh(action.siteId());
    }
}
