package vn.truongan.review;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.attachment.AttachmentView;
import vn.truongan.attachment.Attachments;
import vn.truongan.audit.AtSite;
import vn.truongan.site.Sites;
import vn.truongan.status.Fact;
import vn.truongan.status.FactSource;
import vn.truongan.storage.Condition;
import vn.truongan.storage.Lists;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Refusal;
import vn.truongan.time.PortalClock;

/** Finds reviews, among those of sites in the caller's care, and tells the replay of those that move a due date. */
@ApplicationScoped
@Transactional
public class Reviews implements FactSource {
    private static final String FROM = """
            from Review r
            left join Site s on s.id = r.siteId
            left join Organisation e on e.id = r.employerId
            """;
    private static final String SELECTION = "select r, s.name, e.name " + FROM;
    private static final String URGENT_FIRST = """
            case when r.state = CLOSED then 1 else 0 end, case when r.state <> CLOSED then r.deadline end, r.recorded desc
            """;

    /** The same order among unclosed ones, in a form that an index gives. */
    private static final String SOONEST_FIRST = "r.deadline, r.recorded desc";

    /** A directive with what was said and sent about it. */
    public record Exchange(ReviewView review, List<Reply> replies, List<AttachmentView> files) {}

    private record Row(Review review, String siteName, String employerName) {
        ReviewView on(LocalDate today) {
            return review.view(siteName, employerName, today);
        }
    }

    private final Lists lists;
    private final Attachments attachments;
    private final Tenant tenant;
    private final PortalClock clock;

    Reviews(Lists lists, Attachments attachments, Tenant tenant, PortalClock clock) {
        this.lists = lists;
        this.attachments = attachments;
        this.tenant = tenant;
        this.clock = clock;
    }

    public ReviewView find(UUID id) {
        return lists.one(Row.class, SELECTION, withId(id))
                .orElseThrow(Refusal::notFound)
                .on(clock.today());
    }

    public Exchange exchangeOf(UUID id) {
        ReviewView review = find(id);
        Condition ofReview =
                Condition.of("m.siteId = :site", "site", review.siteId()).and("m.reviewId = :review", "review", id);
        List<Reply> replies = lists.slice(
                        ReviewMessage.class, "from ReviewMessage m", ofReview, "m.sentAt, m.id", Paging.ALL)
                .map(ReviewMessage::reply)
                .items();
        return new Exchange(review, replies, attachments.of(review, id));
    }

    public List<ReviewView> at(AtSite site) {
        return slice(Condition.of("r.siteId = :site", "site", site.siteId()), URGENT_FIRST, Paging.ALL)
                .items();
    }

    public Slice<ReviewView> directives(
            String words, @Nullable ReviewKind kind, @Nullable ReviewState state, Paging paging) {
        return slice(
                Condition.of("r.kind <> ACCEPTANCE")
                        .and(Condition.search("concat(r.search, ' ', s.search, ' ', e.search)", words))
                        .and("r.kind = :kind", "kind", kind)
                        .and(Condition.is("r.state", state)),
                state == null || state == ReviewState.CLOSED ? URGENT_FIRST : SOONEST_FIRST,
                paging);
    }

    @Override
    public List<Fact> factsAt(AtSite site) {
        Condition onDueDates = Condition.of(
                "r.siteId = :site and r.kind in (MEASURE_AGAIN, MEASURE_MORE_OFTEN)", "site", site.siteId());
        return lists.slice(Review.class, "from Review r", onDueDates, "r.recorded", Paging.ALL).items().stream()
                .flatMap(Review::facts)
                .toList();
    }

    /** Loads no review, so that one can be read afresh once the site's turn has come. */
    UUID siteOf(UUID id) {
        return lists.one(UUID.class, "select r.siteId " + FROM, withId(id)).orElseThrow(Refusal::notFound);
    }

    private Slice<ReviewView> slice(Condition where, String order, Paging paging) {
        return lists.slice(Row.class, SELECTION, reach().and(where), order, paging)
                .map(row -> row.on(clock.today()));
    }

    private Condition withId(UUID id) {
        return reach().and("r.id = :id", "id", id);
    }

    private Condition reach() {
        return Sites.inCareOf(tenant.caller(), "r");
    }
}
