package vn.truongan.survey;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.Change;
import vn.truongan.audit.EventKind;
import vn.truongan.input.Fields;
import vn.truongan.input.Upload;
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
 * Issues and withdraws surveys. Each changes the survey, its mandate, the site's status and its actions in one
 * transaction. The last two are not the lab's to read, so they change in a step confined to that site.
 */
@ApplicationScoped
@Transactional
public class Issuing {

    /** What a person saw and agreed to on a preview. */
    public record Confirmation(String digest, boolean warningsRead) {}

    private final Session session;
    private final Surveys surveys;
    private final Judge judge;
    private final Points points;
    private final IssuedResults results;
    private final Statuses statuses;
    private final RowSecurity rowSecurity;
    private final Sequencer sequencer;
    private final Event<SurveyIssued> issued;
    private final PortalClock clock;
    private final Mandates mandates;

    Issuing(
            Session session,
            Surveys surveys,
            Judge judge,
            Points points,
            IssuedResults results,
            Statuses statuses,
            RowSecurity rowSecurity,
            Sequencer sequencer,
            Event<SurveyIssued> issued,
            PortalClock clock,
            Mandates mandates) {
        this.session = session;
        this.surveys = surveys;
        this.judge = judge;
        this.points = points;
        this.results = results;
        this.statuses = statuses;
        this.rowSecurity = rowSecurity;
        this.sequencer = sequencer;
        this.issued = issued;
        this.clock = clock;
        this.mandates = mandates;
    }

    /** A person confirms a preview, and only that is issued. A program has the warnings in its answer, and passes null. */
    public void issue(UUID id, @Nullable Confirmation confirmed) {
        issue(id, confirmed, List.of());
    }

    /** An employer's entry needs papers: the report of the lab that measured. */
    public void issue(UUID id, @Nullable Confirmation confirmed, List<Upload> papers) {
        SurveyView draft = surveys.findForChange(id);
        if (draft.stands()) {
            return;
        }
        draft.requireDraft();
        Mandate mandate = mandates.behind(draft).requireOpen();
        Judgement judgement = judge.judge(draft, mandate);
        if (!judgement.obstacles().isEmpty()) {
            throw Refusal.conflict(Message.of("survey_blocked", judgement.obstacles()));
        }
        if (confirmed != null && !confirmed.digest().equals(judgement.digest())) {
            throw Refusal.conflict(Message.of("survey_preview_stale"));
        }

        if (confirmed != null
                && !confirmed.warningsRead()
                && !judgement.warnings().isEmpty()) {
            throw Refusal.conflict(Message.of("survey_warnings_unread"));
        }

        Survey survey = session.find(Survey.class, id);
        SurveyView replaced = judgement.replaces();
        Change change = mandate.issue(draft, papers).of(id, draft.label());
        if (replaced != null) {
            String reason = requireNonNull(mandate.revisionReason());
            session.find(Survey.class, replaced.id()).supersede(clock.now());
            // An order has one standing survey, so the old one steps down first.
            session.flush();
            survey.revise(replaced.id(), reason);
            change = EventKind.SURVEY_REVISED.of(id, draft.label()).because(reason);
        }
        survey.issue(judgement.evaluation(), SurveyFacts.of(judgement.register(), judgement.visit()), clock.now());
        mandate.record(change);
        updateSite(draft, () -> addResults(draft, judgement));
        issued.fire(new SurveyIssued(
                id,
                judgement.points().stream().map(MatchedPoint::inFile).toList(),
                judgement.evaluation().points()));
    }

    public void withdraw(UUID id, Fields fields) {
        SurveyView survey = surveys.findForChange(id);
        if (survey.state() == SurveyState.WITHDRAWN) {
            return;
        }
        survey.requireStanding();
        String reason = fields.checked(fields.paragraph("reason", 2000));
        session.find(Survey.class, id).withdraw(reason, clock.now());
        Mandate mandate = mandates.behind(survey);
        mandate.withdrawn(survey);
        mandate.record(EventKind.SURVEY_WITHDRAWN.of(id, survey.label()).because(reason));
        updateSite(survey, () -> results.setAside(id));
    }

    private void updateSite(SurveyView survey, Runnable changeResults) {
        // Row security holds results to the state of their survey.
        session.flush();
        rowSecurity.confinedTo(survey.siteId(), () -> {
            changeResults.run();
            points.dropUnfounded(survey, results.measuredPoints(survey, null));
            return statuses.refresh(survey.siteId());
        });
    }

    /** A revision takes the place of the original in the site's history, so its corrective actions carry on. */
    private void addResults(SurveyView survey, Judgement judgement) {
        SurveyView replaced = judgement.replaces();
        long recorded = replaced == null ? sequencer.next() : results.setAside(replaced.id());
        Map<UUID, JudgedPoint> byPoint = new LinkedHashMap<>();
        for (int i = 0; i < judgement.points().size(); i++) {
            byPoint.put(register(survey, judgement.points().get(i)), judgement.judged(i));
        }
        results.add(survey, survey.id(), new Moment(survey.measuredOn(), recorded), byPoint);
    }

    private UUID register(SurveyView survey, MatchedPoint point) {
        PointView registered = point.registered();
        if (registered == null) {
            return points.addMeasured(survey, point.inFile(), survey.measuredOn());
        }
        if (point.restated()) {
            points.restate(registered.id(), point.toJudge());
        }
        return registered.id();
    }
}
