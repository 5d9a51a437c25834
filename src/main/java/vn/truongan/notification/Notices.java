package vn.truongan.notification;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import vn.truongan.storage.Condition;
import vn.truongan.storage.Lists;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Refusal;
import vn.truongan.time.PortalClock;

/** The notices of the caller's organisation, and which of them the caller has read. */
@ApplicationScoped
@Transactional
public class Notices {

    /** Older ones stay in the list, but a new member is not met by years of them. */
    private static final Duration NEW_FOR = Duration.ofDays(60);

    private static final String FROM = "from Notice n";

    /** A day's reminders share their time, and are posted most urgent first. */
    private static final String LATEST_FIRST = "n.happenedAt desc, n.position";

    private final Session session;
    private final Lists lists;
    private final Presents presents;
    private final Tenant tenant;
    private final PortalClock clock;

    Notices(Session session, Lists lists, Presents presents, Tenant tenant, PortalClock clock) {
        this.session = session;
        this.lists = lists;
        this.presents = presents;
        this.tenant = tenant;
        this.clock = clock;
    }

    /** For a first page, where the tag {@code noticeList} shows them. */
    public List<NoticeView> latest(int count) {
        List<Notice> latest = lists.items(Notice.class, FROM, own().and(isNew()), LATEST_FIRST, Paging.first(count));
        return latest.stream().map(viewsOf(latest)).toList();
    }

    Slice<NoticeView> search(String words, @Nullable NoticeKind kind, boolean unreadOnly, Paging paging) {
        return slice(
                mentions(words).and("n.kind = :kind", "kind", kind).and(unreadOnly ? isUnread() : Condition.ALWAYS),
                paging);
    }

    /** Those of them that the caller may still see. */
    List<NoticeView> among(List<UUID> ids) {
        return slice(Condition.of("n.id in :ids", "ids", ids), Paging.ALL).items();
    }

    long unreadCountUpTo(int most) {
        return lists.countUpTo(most, FROM, own().and(isUnread()));
    }

    /** Every later notice has a higher one. */
    long lastPosition() {
        return lists.one(Long.class, "select coalesce(max(n.position), 0L) " + FROM, own().and(isNew()))
                .orElseThrow();
    }

    NoticeView open(UUID id) {
        NoticeView notice = among(List.of(id)).stream().findFirst().orElseThrow(Refusal::notFound);
        markRead("id = :which", id);
        return notice;
    }

    /** Not those that came after the page was shown. */
    void markAllRead(long lastPositionSeen) {
        markRead("position <= :which", lastPositionSeen);
    }

    private void markRead(String condition, Object which) {
        session.createNativeMutationQuery("""
                        insert into notice_read (organisation_id, subject, notice_id)
                        select organisation_id, :reader, id
                        from notice
                        where organisation_id = :organisation and happened_at > :since and %s
                        order by position
                        on conflict do nothing
                        """.formatted(condition))
                .setParameter("reader", tenant.caller().person().subject())
                .setParameter("organisation", tenant.caller().organisationId())
                .setParameter("since", clock.now().minus(NEW_FOR))
                .setParameter("which", which)
                .executeUpdate();
    }

    private Slice<NoticeView> slice(Condition where, Paging paging) {
        Slice<Notice> notices = lists.slice(Notice.class, FROM, own().and(where), LATEST_FIRST, paging);
        return notices.map(viewsOf(notices.items()));
    }

    private Function<Notice, NoticeView> viewsOf(List<Notice> notices) {
        Function<Notice, Present> present = presents.of(notices);
        Set<UUID> unread = unreadAmong(notices);
        return notice -> view(notice, present.apply(notice), unread.contains(notice.id()));
    }

    private Set<UUID> unreadAmong(List<Notice> notices) {
        Condition unread = isUnread()
                .and(Condition.among("n.id", notices.stream().map(Notice::id).toList()));
        return Set.copyOf(lists.items(UUID.class, "select n.id " + FROM, own().and(unread), "n.id", Paging.ALL));
    }

    private static NoticeView view(Notice notice, Present now, boolean unread) {
        Tidings told = notice.tidings();
        return new NoticeView(
                notice.id(),
                told.kind(),
                now.title(),
                now.detail(),
                told.reason(),
                told.party(),
                now.path(),
                told.happenedAt(),
                now.state(),
                now.declared(),
                unread);
    }

    private Condition own() {
        return Condition.of(
                "n.organisationId = :organisation",
                "organisation",
                tenant.caller().organisationId());
    }

    private Condition isNew() {
        return Condition.of("n.happenedAt > :since", "since", clock.now().minus(NEW_FOR));
    }

    private Condition isUnread() {
        return isNew().and(
                        "not exists (from NoticeRead r where r.noticeId = n.id and r.subject = :reader)",
                        "reader",
                        tenant.caller().person().subject());
    }

    /** A reminder of many sites is found by any one of them. */
    private static Condition mentions(String words) {
        Condition own = Condition.search("n.search", words);
        String reminded = "exists (from Reminder m join Site s on s.id = m.siteId where m.noticeId = n.id and %s)"
                .formatted(Condition.search("s.search", words).hql());
        return words.isEmpty() ? own : new Condition("(" + own.hql() + ") or " + reminded, own.parameters());
    }
}
