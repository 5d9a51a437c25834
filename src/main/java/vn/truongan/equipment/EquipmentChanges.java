package vn.truongan.equipment;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.Map;
import java.util.UUID;
import org.hibernate.Session;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.input.Edits;
import vn.truongan.input.Fields;
import vn.truongan.time.PortalClock;

/** Corrects, takes back or voids one entry. */
@ApplicationScoped
@Transactional
public class EquipmentChanges {
    private static final int MAX_REASON = 500;

    private final Session session;
    private final Equipment equipment;
    private final EventLog events;
    private final PortalClock clock;

    EquipmentChanges(Session session, Equipment equipment, EventLog events, PortalClock clock) {
        this.session = session;
        this.equipment = equipment;
        this.events = events;
        this.clock = clock;
    }

    void correct(UUID id, Fields fields) {
        EquipmentView entry = equipment.findForChange(id).requireInUse();
        Handout corrected =
                new Handout(Recipient.read(fields), Article.read(fields), ServiceLife.read(fields, clock.today()));
        if (Edits.changes(fields, entry.version(), entry.handout(), corrected)) {
            session.find(EquipmentIssue.class, id).describe(corrected);
            events.record(
                    entry,
                    EventKind.EQUIPMENT_CHANGED
                            .of(id, corrected.recipient().worker())
                            .with(Map.of("before", entry.handout(), "after", corrected)));
        }
    }

    /** With nothing in its place, as when the worker leaves. */
    public void takeBack(UUID id, Fields fields) {
        EquipmentView entry = equipment.findForChange(id);
        LocalDate day = fields.date("returnedOn", entry.issuedOn(), clock.today());
        end(entry, EquipmentState.RETURNED, day, fields);
    }

    /** If the entry replaced another, that one is in use again, and falls due as before. */
    void strikeOut(UUID id, Fields fields) {
        EquipmentView entry = equipment.findForChange(id);
        end(entry, EquipmentState.VOIDED, clock.today(), fields);
        if (entry.inUse() && entry.replaces() != null) {
            session.find(EquipmentIssue.class, entry.replaces()).putBackInUse();
        }
    }

    private void end(EquipmentView entry, EquipmentState outcome, LocalDate day, Fields fields) {
        String reason = fields.checked(fields.text("reason", MAX_REASON));
        if (entry.state() == outcome && day.equals(entry.endedOn()) && reason.equals(entry.endReason())) {
            return;
        }
        session.find(EquipmentIssue.class, entry.requireInUse().id()).end(outcome, day, reason);
        EventKind kind = outcome == EquipmentState.VOIDED ? EventKind.EQUIPMENT_CHANGED : EventKind.EQUIPMENT_ENDED;
        events.record(
                entry, kind.of(entry.id(), entry.worker()).with(Map.of("reason", reason, "state", outcome, "on", day)));
    }
}
