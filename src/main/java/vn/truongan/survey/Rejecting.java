package vn.truongan.survey;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.UUID;
import org.hibernate.Session;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.input.Fields;
import vn.truongan.site.Points;
import vn.truongan.site.Sites;
import vn.truongan.status.IssuedResults;
import vn.truongan.status.Statuses;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;
import vn.truongan.time.PortalClock;

/** An authority refuses a result that an employer entered. It stays visible, and the site is replayed without it. */
@ApplicationScoped
@Transactional
public class Rejecting {
    private final Session session;
    private final Surveys surveys;
    private final Sites sites;
    private final Points points;
    private final IssuedResults results;
    private final Statuses statuses;
    private final EventLog events;
    private final PortalClock clock;

    Rejecting(
            Session session,
            Surveys surveys,
            Sites sites,
            Points points,
            IssuedResults results,
            Statuses statuses,
            EventLog events,
            PortalClock clock) {
        this.session = session;
        this.surveys = surveys;
        this.sites = sites;
        this.points = points;
        this.results = results;
        this.statuses = statuses;
        this.events = events;
        this.clock = clock;
    }

    public void reject(UUID id, Fields fields) {
        SurveyView entry = findForReview(id);
        if (entry.rejected()) {
            return;
        }
        entry.requireStanding();
        String reason = fields.checked(fields.paragraph("reason", 2000));
        events.record(
                entry, EventKind.OUTSIDE_RESULT_REJECTED.of(id, entry.label()).because(reason));
        statuses.review(entry.siteId(), () -> {
            session.find(Survey.class, id).reject(reason, clock.now());
            // Row security lets results be set aside only once their survey is.
            session.flush();
            results.setAside(id);
            points.dropUnfounded(entry, results.measuredPoints(entry, null));
        });
    }

    public SurveyView findRejectable(UUID id) {
        return findForReview(id).requireStanding();
    }

    private SurveyView findForReview(UUID id) {
        sites.findForReview(surveys.partiesOf(id).siteId());
        SurveyView survey = surveys.find(id);
        if (!survey.isOutside()) {
            throw Refusal.conflict(Message.of("outside_only_entries_rejected"));
        }
        return survey;
    }
}
