package vn.truongan.action;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.LocalDate;
import java.util.UUID;

/** Apart from its action, which a lab's issuing step reads. */
@Entity
class ActionPlan {
    @Id
    private UUID actionId;

    @Column(updatable = false)
    private UUID employerId;

    @Column(updatable = false)
    private UUID siteId;

    private String cause;
    private String lastingFix;
    private String assignee;

    /** Counted by hand, since a change of the date alone, which the action holds, makes an edit stale too. */
    private int version;

    ActionPlan() {}

    ActionPlan(ActionView action, Plan plan) {
        this.actionId = action.id();
        this.employerId = action.employerId();
        this.siteId = action.siteId();
        describe(plan);
    }

    final void describe(Plan plan) {
        cause = plan.cause();
        lastingFix = plan.lastingFix();
        assignee = plan.assignee();
        version++;
    }

    UUID actionId() {
        return actionId;
    }

    int version() {
        return version;
    }

    Plan with(LocalDate fixBy) {
        return new Plan(cause, lastingFix, assignee, fixBy);
    }
}
