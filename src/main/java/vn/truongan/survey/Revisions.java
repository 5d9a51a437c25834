package vn.truongan.survey;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.UUID;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.input.Fields;
import vn.truongan.order.Inbox;
import vn.truongan.order.OrderState;
import vn.truongan.order.OrderView;
import vn.truongan.order.Orders;
import vn.truongan.status.DueDates;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;
import vn.truongan.time.PortalClock;

/**
 * A revision opens the survey's order again, where the employer sees it and why. The survey stands until a new draft
 * of that order is issued in its place.
 */
@ApplicationScoped
@Transactional
public class Revisions {

    private final Surveys surveys;
    private final Orders orders;
    private final Inbox inbox;
    private final EventLog events;
    private final PortalClock clock;

    Revisions(Surveys surveys, Orders orders, Inbox inbox, EventLog events, PortalClock clock) {
        this.surveys = surveys;
        this.orders = orders;
        this.inbox = inbox;
        this.events = events;
        this.clock = clock;
    }

    /** Gives the order to upload the corrected results to. */
    public UUID begin(UUID surveyId, Fields fields) {
        SurveyView survey = findRevisable(surveyId);
        String reason = fields.checked(fields.paragraph("reason", 2000));
        // A revision opens today's register to the lab, which a former lab must not be able to do for ever.
        if (DueDates.byLaw(survey.measuredOn()).isBefore(clock.today())) {
            throw Refusal.conflict(Message.of("revision_too_old"));
        }
        OrderView order = orders.find(survey.mandate().id());
        if (!reason.equals(order.reason())) {
            inbox.reopenForRevision(order, reason);
            events.record(
                    survey,
                    EventKind.REVISION_BEGUN.of(surveyId, survey.label()).because(reason));
        }
        return order.id();
    }

    public void abandon(UUID surveyId) {
        SurveyView survey = findRevisable(surveyId);
        OrderView order = orders.find(survey.mandate().id());
        if (order.state() == OrderState.REVISING) {
            inbox.complete(order);
            events.record(survey, EventKind.REVISION_ABANDONED.of(surveyId, survey.label()));
        }
    }

    SurveyView findRevisable(UUID surveyId) {
        SurveyView survey = surveys.findForChange(surveyId).requireStanding();
        if (survey.isOutside()) {
            throw Refusal.conflict(Message.of("outside_no_revision"));
        }
        return survey;
    }
}
