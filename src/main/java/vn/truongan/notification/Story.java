package vn.truongan.notification;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.EventKind;
import vn.truongan.order.BatchPages;

/** The news that makes one notice for one organisation. */
record Story(UUID audienceId, boolean forOwner, List<News> news) {

    Tidings tidings() {
        News first = news.get(0);
        NoticeKind kind = first.rule().kind();
        String subject = requireNonNullElse(first.siteName(), first.label());
        String party = forOwner ? first.actorName() : first.ownerName();
        Instant latest = news.get(news.size() - 1).occurredAt();
        if (kind == NoticeKind.EXCEEDANCE) {
            return new Tidings(kind, null, null, recordIds().size(), subject, null, null, party, first.path(), latest);
        }
        // Other labels only repeat a name, or a date that is looked up afresh.
        boolean labelTells = first.event() == EventKind.ORDER_MOVED || first.event() == EventKind.DECLARATION_REJECTED;
        return new Tidings(
                kind,
                first.event(),
                null,
                news.size(),
                subject,
                labelTells ? first.label() : null,
                first.reason(),
                party,
                path(),
                latest);
    }

    /** A lab keeps its orders after it has lost sight of their sites. */
    @Nullable
    UUID siteId() {
        return isOfOrders() ? null : news.get(0).siteId();
    }

    List<UUID> recordIds() {
        return isOfOrders()
                ? List.of()
                : news.stream().map(News::recordId).distinct().toList();
    }

    /** Then it is no news to an authority that was over the site before. */
    boolean isOnlyOfAMove() {
        return news.stream().allMatch(each -> each.event() == EventKind.SITE_MOVED);
    }

    private boolean isOfOrders() {
        return news.get(0).rule().kind() == NoticeKind.ORDER;
    }

    private String path() {
        News first = news.get(0);
        if (news.size() == 1) {
            return first.path();
        }
        boolean oneBatch = news.stream().allMatch(each -> each.occurredAt().equals(first.occurredAt()));
        return oneBatch ? BatchPages.path(first.recordId()) : "/orders";
    }
}
