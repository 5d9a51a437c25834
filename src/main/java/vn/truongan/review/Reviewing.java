package vn.truongan.review;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hibernate.Session;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.input.Fields;
import vn.truongan.site.SiteView;
import vn.truongan.site.Sites;
import vn.truongan.status.Moment;
import vn.truongan.status.Statuses;
import vn.truongan.storage.Sequencer;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;
import vn.truongan.time.PortalClock;

/** The authority's side. Any authority that oversees the site may go on with another's directive. */
@ApplicationScoped
@Transactional
public class Reviewing {
    private final Session session;
    private final Reviews reviews;
    private final Sites sites;
    private final Statuses statuses;
    private final Sequencer sequencer;
    private final Tenant tenant;
    private final EventLog events;
    private final PortalClock clock;

    Reviewing(
            Session session,
            Reviews reviews,
            Sites sites,
            Statuses statuses,
            Sequencer sequencer,
            Tenant tenant,
            EventLog events,
            PortalClock clock) {
        this.session = session;
        this.reviews = reviews;
        this.sites = sites;
        this.statuses = statuses;
        this.sequencer = sequencer;
        this.tenant = tenant;
        this.events = events;
        this.clock = clock;
    }

    public UUID issue(UUID siteId, Fields fields) {
        SiteView site = sites.findForReview(siteId);
        Demand demand = Demand.read(fields, clock.today());
        UUID id = fields.newId();
        if (session.find(Review.class, id) == null) {
            statuses.review(siteId, () -> session.persist(new Review(id, site, tenant.caller(), demand, now())));
            events.record(
                    site, demand.kind().event().of(id, reviews.find(id).label()).with(demand));
        }
        return id;
    }

    /** The answer is not enough, or the employer gets more time. */
    public void sendBack(UUID id, Fields fields) {
        reply(id, ReplyKind.RETURN, EventKind.DIRECTIVE_RETURNED, fields, review -> {
            review.requireUnclosed();
            LocalDate deadline = Demand.deadline(fields, clock.today());
            return directive -> directive.sendBack(deadline);
        });
    }

    public void close(UUID id, Fields fields) {
        reply(id, ReplyKind.CLOSURE, EventKind.DIRECTIVE_CLOSED, fields, review -> {
            review.requireUnclosed();
            return directive -> directive.close(now());
        });
    }

    /** Ends a shorter interval, and closes its directive with it. */
    public void lift(UUID id, Fields fields) {
        reply(id, ReplyKind.LIFTING, EventKind.DIRECTIVE_CLOSED, fields, review -> {
            if (!review.shortensInterval()) {
                throw Refusal.conflict(Message.of("review_nothing_to_lift"));
            }
            return directive -> {
                directive.close(now());
                directive.lift(now());
            };
        });
    }

    ReviewView findForReview(UUID id) {
        sites.findForReview(reviews.siteOf(id));
        return reviews.find(id);
    }

    /** The step checks the directive, and gives the change to make to it. */
    private void reply(
            UUID id, ReplyKind kind, EventKind event, Fields fields, Function<ReviewView, Consumer<Review>> step) {
        ReviewView review = findForReview(id);
        if (session.find(ReviewMessage.class, fields.newId()) != null) {
            return;
        }
        Consumer<Review> change = step.apply(review);
        String text = fields.checked(fields.paragraph("text", Demand.MAX_TEXT));
        Caller officer = tenant.caller();
        events.record(review, event.of(id, review.label()).because(text));
        statuses.review(review.siteId(), () -> {
            change.accept(session.find(Review.class, id));
            session.persist(new ReviewMessage(
                    fields.newId(),
                    review,
                    new Reply(kind, text, officer.person().name(), officer.organisationName(), clock.now())));
        });
    }

    private Moment now() {
        return new Moment(clock.today(), sequencer.next());
    }
}
