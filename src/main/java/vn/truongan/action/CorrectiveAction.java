package vn.truongan.action;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.AtSite;
import vn.truongan.status.Declared;
import vn.truongan.status.Exceedance;
import vn.truongan.status.Finding;
import vn.truongan.status.Moment;

@Entity
class CorrectiveAction {
    /** Our policy, until the employer plans a date of its own. */
    private static final int DAYS_TO_FIX = 30;

    @Id
    private UUID id;

    private UUID employerId;
    private UUID siteId;
    private UUID pointId;

    @Enumerated(EnumType.STRING)
    private ActionState state;

    @JdbcTypeCode(SqlTypes.ARRAY)
    private List<Long> causes;

    @JdbcTypeCode(SqlTypes.JSON)
    private Finding finding;

    private LocalDate openedOn;
    private LocalDate raisedOn;
    private boolean workersProtected;

    /** Steps recorded up to this one were taken before it reopened, and may have been lifted meanwhile. */
    private long lastSpentStep;

    private LocalDate fixBy;
    private @Nullable LocalDate dueOn;
    private @Nullable LocalDate closedOn;
    private @Nullable UUID closingSurveyId;

    @Enumerated(EnumType.STRING)
    private @Nullable Declared closingDeclared;

    /** Whether a health check of its workers is recorded. */
    @Column(nullable = false)
    private boolean examined;

    /** Open, awaiting its measurement or over, as the database numbers them for sorting. */
    @Column(insertable = false, updatable = false)
    private int stage;

    CorrectiveAction() {}

    CorrectiveAction(AtSite site, UUID pointId, Exceedance exceedance, LocalDate today) {
        this.id = UUID.randomUUID();
        this.employerId = site.employerId();
        this.siteId = site.siteId();
        this.pointId = pointId;
        this.state = ActionState.OPEN;
        raise(today);
        follow(exceedance, List.of(), today);
    }

    UUID id() {
        return id;
    }

    UUID pointId() {
        return pointId;
    }

    /** As it was when the point was last found exceeded. */
    String pointName() {
        return finding.result().point();
    }

    ActionState state() {
        return state;
    }

    /** An action outlives the withdrawal of one of its causes, as long as another remains. */
    boolean isFor(Exceedance exceedance) {
        return !Collections.disjoint(causes, causesOf(exceedance));
    }

    /** A fix awaits its measurement until the point is found exceeded again. */
    final void follow(Exceedance exceedance, List<ActionEntry> steps, LocalDate today) {
        causes = causesOf(exceedance);
        finding = exceedance.latest();
        openedOn = exceedance.first().moment().on();
        Exceedance.Ending end = exceedance.end();
        closedOn = end == null ? null : end.moment().on();
        closingSurveyId = end == null ? null : end.surveyId();
        closingDeclared = end == null ? null : end.declared();

        Moment lastFound = finding.moment();
        boolean fixed =
                steps.stream().anyMatch(step -> step.isFix() && step.moment().compareTo(lastFound) > 0);
        if (end == null && !state.isUnfinished()) {
            lastSpentStep = steps.stream()
                    .mapToLong(step -> step.moment().recorded())
                    .max()
                    .orElse(0);
        }
        workersProtected = fixed || endsInProtection(steps);
        ActionState unfinished = fixed ? ActionState.AWAITING_MEASUREMENT : ActionState.OPEN;
        ActionState next = end == null ? unfinished : ActionState.CLOSED;
        if (next == ActionState.OPEN && state != ActionState.OPEN) {
            raise(today);
        }
        state = next;
        dueOn = nextDue();
    }

    void planFor(LocalDate day) {
        fixBy = day;
        dueOn = nextDue();
    }

    void noteHealthCheck() {
        examined = true;
    }

    void cancel(LocalDate today) {
        state = ActionState.CANCELLED;
        dueOn = null;
        closedOn = today;
        closingSurveyId = null;
        closingDeclared = null;
    }

    ActionView view(String siteName, String pointName, LocalDate today) {
        return new ActionView(
                id,
                employerId,
                siteId,
                siteName,
                pointId,
                pointName,
                state,
                finding,
                openedOn,
                raisedOn,
                workersProtected,
                fixBy,
                dueOn,
                dueOn != null && dueOn.isBefore(today),
                closedOn,
                closingSurveyId,
                closingDeclared);
    }

    /** A fix that a later measurement disproved protects nobody, and is taken to have replaced the step before it. */
    private boolean endsInProtection(List<ActionEntry> steps) {
        return steps.stream()
                .filter(step -> step.moment().recorded() > lastSpentStep)
                .reduce((earlier, later) -> later)
                .filter(last -> !last.isFix())
                .isPresent();
    }

    private void raise(LocalDate today) {
        raisedOn = today;
        fixBy = today.plusDays(DAYS_TO_FIX);
    }

    /** Section IV.3: protection is due at once. */
    private @Nullable LocalDate nextDue() {
        if (state != ActionState.OPEN) {
            return null;
        }
        return workersProtected ? fixBy : raisedOn;
    }

    private static List<Long> causesOf(Exceedance exceedance) {
        return exceedance.findings().stream()
                .map(found -> found.moment().recorded())
                .toList();
    }
}
