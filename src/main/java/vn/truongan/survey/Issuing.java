package vn.truongan.survey;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.Change;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.input.Fields;
import vn.truongan.instrument.InstrumentView;
import vn.truongan.order.OrderView;
import vn.truongan.order.Ordering;
import vn.truongan.order.Orders;
import vn.truongan.site.PointView;
import vn.truongan.site.Points;
import vn.truongan.status.IssuedResults;
import vn.truongan.status.JudgedPoint;
import vn.truongan.status.Moment;
import vn.truongan.status.Statuses;
import vn.truongan.storage.Sequencer;
import vn.truongan.tenancy.RowSecurity;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;
import vn.truongan.time.PortalClock;

/**
 * Issues and withdraws surveys. Each changes the survey, the order, the site's status and its actions in one
 * transaction. The last two are not the lab's to read, so they change in a step confined to that site.
 */
@ApplicationScoped
@Transactional
public class Issuing {

    private final Session session;
    private final Surveys surveys;
    private final Judge judge;
    private final Orders orders;
    private final Ordering ordering;
    private final Points points;
    private final IssuedResults results;
    private final Statuses statuses;
    private final RowSecurity rowSecurity;
    private final Sequencer sequencer;
    private final Event<SurveyIssued> issued;
    private final EventLog events;
    private final PortalClock clock;

    Issuing(
            Session session,
            Surveys surveys,
            Judge judge,
            Orders orders,
            Ordering ordering,
            Points points,
            IssuedResults results,
            Statuses statuses,
            RowSecurity rowSecurity,
            Sequencer sequencer,
            Event<SurveyIssued> issued,
            EventLog events,
            PortalClock clock) {
        this.session = session;
        this.surveys = surveys;
        this.judge = judge;
        this.orders = orders;
        this.ordering = ordering;
        this.points = points;
        this.results = results;
        this.statuses = statuses;
        this.rowSecurity = rowSecurity;
        this.sequencer = sequencer;
        this.issued = issued;
        this.events = events;
        this.clock = clock;
    }

    /** A person confirms a preview, named by its digest, and only that is issued. A program passes null. */
    public void issue(UUID id, @Nullable String previewed) {
        SurveyView draft = surveys.findForChange(id);
        if (draft.stands()) {
            return;
        }
        OrderView order = orders.find(draft.orderId());
        obstacle(draft, order).ifPresent(reason -> {
            throw Refusal.conflict(reason);
        });
        Judgement judgement = judge.judge(draft);
        if (previewed != null && !previewed.equals(judgement.digest())) {
            throw Refusal.conflict(Message.of("survey_preview_stale"));
        }

        SurveyFacts facts = SurveyFacts.of(
                judgement.register(), draft.facts().labName(), draft.facts().instrument());
        session.find(Survey.class, id).issue(judgement.evaluation(), facts, clock.now());
        ordering.complete(order);
        updateSite(draft, EventKind.SURVEY_ISSUED.of(id, draft.label()), () -> addResults(draft, judgement));
        issued.fire(new SurveyIssued(id));
    }

    public void withdraw(UUID id, Fields fields) {
        SurveyView survey = surveys.findForChange(id);
        if (survey.isDraft()) {
            throw Refusal.conflict(Message.of("survey_not_issued"));
        }
        String reason = fields.checked(fields.paragraph("reason", 2000));
        if (!survey.stands()) {
            return;
        }
        session.find(Survey.class, id).withdraw(reason, clock.now());
        ordering.reopen(orders.find(survey.orderId()));
        updateSite(survey, EventKind.SURVEY_WITHDRAWN.of(id, survey.label()).with(reason), () -> results.setAside(id));
    }

    /** Why a survey cannot be issued, if it cannot. */
    static Optional<Message> obstacle(SurveyView survey, OrderView order) {
        InstrumentView instrument = survey.facts().instrument();
        if (!survey.isDraft()) {
            return Optional.of(Message.of("survey_not_a_draft"));
        }
        if (!order.state().isOpen()) {
            return Optional.of(Message.of("order_closed", order.state()));
        }
        if (!instrument.calibrationCovers(survey.measuredOn())) {
            return Optional.of(Message.of(
                    "survey_not_calibrated",
                    instrument.name(),
                    instrument.calibratedOn(),
                    instrument.calibratedUntil(),
                    survey.measuredOn()));
        }
        return Optional.empty();
    }

    private void updateSite(SurveyView survey, Change change, Runnable changeResults) {
        events.record(change);
        events.record(survey, change);
        rowSecurity.confinedTo(survey.siteId(), () -> {
            changeResults.run();
            return statuses.refresh(survey.siteId());
        });
    }

    private void addResults(SurveyView survey, Judgement judgement) {
        Map<UUID, JudgedPoint> byPoint = new LinkedHashMap<>();
        for (int i = 0; i < judgement.points().size(); i++) {
            MatchedPoint point = judgement.points().get(i);
            PointView registered = point.registered();
            UUID pointId = registered == null
                    ? points.addMeasured(survey, point.inFile(), survey.measuredOn())
                    : registered.id();
            byPoint.put(pointId, judgement.judged(i));
        }
        results.add(survey, survey.id(), new Moment(survey.measuredOn(), sequencer.next()), byPoint);
    }
}
