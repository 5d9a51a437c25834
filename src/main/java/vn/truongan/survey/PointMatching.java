package vn.truongan.survey;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.Session;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.input.Fields;

/** Lets the maker of a draft say whether a name in its file means a registered point, instead of retyping the file. */
@ApplicationScoped
@Transactional
public class PointMatching {

    /** The body of the request. */
    public record Answer(String point, boolean same) {}

    private final Session session;
    private final Drafts drafts;
    private final Judge judge;
    private final EventLog events;
    private final Mandates mandates;

    PointMatching(Session session, Drafts drafts, Judge judge, EventLog events, Mandates mandates) {
        this.session = session;
        this.drafts = drafts;
        this.judge = judge;
        this.events = events;
        this.mandates = mandates;
    }

    public void decide(UUID surveyId, Fields fields) {
        SurveyView draft = drafts.findForChange(surveyId);
        List<NearMatch> offered =
                judge.judge(draft, mandates.behind(draft).requireOpen()).nearMatches();
        Optional<NearMatch> match = fields.oneOf("point", offered, NearMatch::inFile);
        Optional<Boolean> same = fields.oneOf("same", List.of(true, false), answer -> answer);
        fields.check();

        NearMatch.Decision decision = new NearMatch.Decision(
                match.orElseThrow().inFile(), match.orElseThrow().registered().id(), same.orElseThrow());
        session.find(Survey.class, surveyId).decide(decision);
        events.record(EventKind.POINTS_MATCHED.of(surveyId, decision.inFile()).with(decision));
    }
}
