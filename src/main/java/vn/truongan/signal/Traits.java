package vn.truongan.signal;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.util.Collections;
import java.util.List;
import org.hibernate.Session;
import vn.truongan.survey.SurveyIssued;

/** Notes at issue what signals need to know of a survey, so that finding them never reads a reading. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class Traits {
    private final Session session;

    Traits(Session session) {
        this.session = session;
    }

    void note(@Observes SurveyIssued issued) {
        List<Closeness> points = issued.results().stream().map(Closeness::of).toList();
        session.createNativeMutationQuery("""
                        insert into survey_trait (survey_id, lab_id, site_id, readings_digest, just_under, just_over)
                        select id, lab_id, site_id, :digest, :under, :over from survey where id = :survey
                        """)
                .setParameter("survey", issued.surveyId())
                .setParameter("digest", ReadingsDigest.of(issued.points()).orElse(null), String.class)
                .setParameter("under", Collections.frequency(points, Closeness.JUST_UNDER))
                .setParameter("over", Collections.frequency(points, Closeness.JUST_OVER))
                .executeUpdate();
    }
}
