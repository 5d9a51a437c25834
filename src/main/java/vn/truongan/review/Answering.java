package vn.truongan.review;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;
import org.hibernate.Session;
import vn.truongan.attachment.Attachments;
import vn.truongan.attachment.Purpose;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.input.Fields;
import vn.truongan.input.Upload;
import vn.truongan.site.Sites;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.Tenant;
import vn.truongan.time.PortalClock;

/** The employer's side. It can add to its answer until the authority closes the directive. */
@ApplicationScoped
@Transactional
public class Answering {
    private final Session session;
    private final Reviews reviews;
    private final Sites sites;
    private final Attachments attachments;
    private final Tenant tenant;
    private final EventLog events;
    private final PortalClock clock;

    Answering(
            Session session,
            Reviews reviews,
            Sites sites,
            Attachments attachments,
            Tenant tenant,
            EventLog events,
            PortalClock clock) {
        this.session = session;
        this.reviews = reviews;
        this.sites = sites;
        this.attachments = attachments;
        this.tenant = tenant;
        this.events = events;
        this.clock = clock;
    }

    public void answer(UUID id, Fields fields, List<Upload> files) {
        sites.findForChange(reviews.siteOf(id));
        ReviewView review = reviews.find(id).requireUnclosed();
        String text = fields.paragraph("text", Demand.MAX_TEXT);
        Attachments.check(fields, files);
        fields.check();
        if (session.find(ReviewMessage.class, fields.newId()) == null) {
            Caller employer = tenant.caller();
            session.persist(new ReviewMessage(
                    fields.newId(),
                    review,
                    new Reply(
                            ReplyKind.ANSWER,
                            text,
                            employer.person().name(),
                            employer.organisationName(),
                            clock.now())));
            session.find(Review.class, id).answer();
            events.record(review, EventKind.DIRECTIVE_ANSWERED.of(id, review.label()));
        }
        attachments.add(review, Purpose.ANSWER, id, files, null);
    }
}
