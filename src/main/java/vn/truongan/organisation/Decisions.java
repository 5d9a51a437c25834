package vn.truongan.organisation;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.EventLog;
import vn.truongan.input.Fields;
import vn.truongan.tenancy.Standing;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;
import vn.truongan.time.PortalClock;

/** Confirms, approves, refuses, suspends and reinstates organisations. Each decision goes into both parties' logs. */
@ApplicationScoped
@Transactional
public class Decisions {

    private final Registry registry;
    private final Organisations organisations;
    private final DecisionRecords records;
    private final EventLog events;
    private final PortalClock clock;
    private final Labs labs;

    Decisions(
            Registry registry,
            Organisations organisations,
            DecisionRecords records,
            EventLog events,
            PortalClock clock,
            Labs labs) {
        this.registry = registry;
        this.organisations = organisations;
        this.records = records;
        this.events = events;
        this.clock = clock;
        this.labs = labs;
    }

    public void decide(UUID id, DecisionKind kind, Fields fields) {
        registry.requireDecider();
        organisations.takeTurn();
        if (records.has(fields.newId(), id)) {
            return;
        }
        Profile profile = offer(id, kind);
        EligibilityNotice notice = kind == DecisionKind.APPROVE ? EligibilityNotice.read(fields, clock.today()) : null;
        String reason = kind.needsReason() || fields.has("reason") ? fields.paragraph("reason", 2000) : null;
        // What is confirmed must be what was checked, and a claimant can edit its claim.
        if (fields.checked(fields.wholeNumber("version", 0, Integer.MAX_VALUE))
                != profile.entry().version()) {
            throw Refusal.conflict(Message.of("decision_stale"));
        }

        labs.takeTurnOn(id);
        Organisation subject = organisations.find(id);
        switch (kind) {
            case CONFIRM -> subject.judgeClaim(Standing.VERIFIED);
            case APPROVE -> subject.approve(requireNonNull(notice));
            case REFUSE -> subject.judgeClaim(Standing.REFUSED);
            case SETTLE -> {
                profile.rivals().forEach(rival -> refuse(rival.organisation().id(), fields.newId(), reason));
                subject.judgeClaim(Standing.VERIFIED);
            }
            case SUSPEND_LAB -> subject.suspendAsLab(true);
            case REINSTATE_LAB -> subject.suspendAsLab(false);
            case SUSPEND -> subject.suspend();
            case REINSTATE -> subject.reinstate();
        }
        save(subject, fields.newId(), kind, reason);
    }

    /** The organisation, if the caller may take this decision on it now. */
    Profile offer(UUID id, DecisionKind kind) {
        registry.requireDecider();
        Profile profile = registry.profile(id);
        if (!registry.decidesOn(profile.organisation())) {
            throw Refusal.of(Refusal.Kind.FORBIDDEN, Message.of("decision_other_province"));
        }
        if (!profile.choices().contains(kind)) {
            throw Refusal.conflict(Message.of("decision_not_open", kind));
        }
        return profile;
    }

    private void refuse(UUID rivalId, UUID decisionId, @Nullable String reason) {
        labs.takeTurnOn(rivalId);
        Organisation rival = organisations.find(rivalId);
        rival.judgeClaim(Standing.REFUSED);
        save(rival, decisionId, DecisionKind.REFUSE, reason);
    }

    private void save(Organisation subject, UUID decisionId, DecisionKind kind, @Nullable String reason) {
        organisations.flush(() -> Refusal.conflict(Message.of("decision_tax_code_held")));
        OrganisationView view = subject.view();
        records.add(decisionId, view.id(), kind, reason);
        Map<String, Object> details = new HashMap<>();
        Optional.ofNullable(reason).ifPresent(given -> details.put("reason", given));
        Optional.ofNullable(subject.entry().notice()).ifPresent(notice -> details.put("notice", notice));
        events.recordInBoth(view.id(), kind.event().of(view.id(), view.name()).with(details));
    }
}
