package vn.truongan.action;

import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.AtSite;
import vn.truongan.status.Declared;
import vn.truongan.status.Finding;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;

/**
 * A corrective action.
 *
 * @param raisedOn the day the employer was last told to act, on which a protective step is due
 * @param dueOn of the next step; null once no step is the employer's
 * @param closingDeclared set where it closed on the employer's own word
 */
public record ActionView(
        UUID id,
        UUID employerId,
        UUID siteId,
        String siteName,
        UUID pointId,
        String pointName,
        ActionState state,
        Finding finding,
        LocalDate openedOn,
        LocalDate raisedOn,
        boolean workersProtected,
        LocalDate fixBy,
        @Nullable LocalDate dueOn,
        boolean overdue,
        @Nullable LocalDate closedOn,
        @Nullable UUID closingSurveyId,
        @Nullable Declared closingDeclared)
        implements AtSite {

    public boolean needsProtection() {
        return state == ActionState.OPEN && !workersProtected;
    }

    public boolean isFixOverdue() {
        return overdue && workersProtected;
    }

    /** What its present state rests on, if that is the employer's word. */
    public @Nullable Declared declared() {
        return state == ActionState.CLOSED ? closingDeclared : finding.declared();
    }

    ActionView requireUnfinished() {
        if (!state.isUnfinished()) {
            throw Refusal.conflict(Message.of("action_finished", state));
        }
        return this;
    }
}
