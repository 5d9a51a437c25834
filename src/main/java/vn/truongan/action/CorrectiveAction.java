package vn.truongan.action;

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
import vn.truongan.status.Exceedance;
import vn.truongan.status.Finding;
import vn.truongan.status.Moment;

@Entity
class CorrectiveAction {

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
    private @Nullable LocalDate closedOn;
    private @Nullable UUID closingSurveyId;

    CorrectiveAction() {}

    CorrectiveAction(AtSite site, UUID pointId, Exceedance exceedance) {
        this.id = UUID.randomUUID();
        this.employerId = site.employerId();
        this.siteId = site.siteId();
        this.pointId = pointId;
        follow(exceedance, List.of());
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
    final void follow(Exceedance exceedance, List<Fix> fixes) {
        causes = causesOf(exceedance);
        finding = exceedance.latest();
        openedOn = exceedance.first().moment().on();
        Finding end = exceedance.end();
        closedOn = end == null ? null : end.moment().on();
        closingSurveyId = end == null ? null : end.surveyId();
        Moment lastFound = finding.moment();
        boolean fixed = fixes.stream().anyMatch(fix -> fix.moment().compareTo(lastFound) > 0);
        ActionState unfinished = fixed ? ActionState.AWAITING_MEASUREMENT : ActionState.OPEN;
        state = end == null ? unfinished : ActionState.CLOSED;
    }

    void cancel(LocalDate today) {
        state = ActionState.CANCELLED;
        closedOn = today;
        closingSurveyId = null;
    }

    ActionView view(String siteName, String pointName) {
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
                closedOn,
                closingSurveyId);
    }

    private static List<Long> causesOf(Exceedance exceedance) {
        return exceedance.findings().stream()
                .map(found -> found.moment().recorded())
                .toList();
    }
}
