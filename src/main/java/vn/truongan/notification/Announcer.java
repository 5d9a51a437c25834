package vn.truongan.notification;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hibernate.Session;

/** Turns recorded events into notices for those who must hear of them. */
@ApplicationScoped
public class Announcer {

    private record Heading(UUID audienceId, Object storyKey) {}

    private final Session session;
    private final NewsQueue queue;
    private final Noticeboard board;
    private final Backstage backstage;

    Announcer(Session session, NewsQueue queue, Noticeboard board, Backstage backstage) {
        this.session = session;
        this.queue = queue;
        this.board = board;
        this.backstage = backstage;
    }

    public void announceAll() {
        Backstage.forEach(queue.owners(), "announce the news", this::announce);
    }

    /** What is new in one organisation's log. Afterwards the request no longer acts for its former caller. */
    @Transactional
    public void announce(UUID ownerId) {
        board.takeTurn();
        Map<String, List<UUID>> authorities = new HashMap<>();
        Map<Heading, List<News>> stories = new LinkedHashMap<>();
        for (News news : queue.take(ownerId)) {
            for (UUID audienceId : audience(news, ownerId, authorities)) {
                stories.computeIfAbsent(new Heading(audienceId, news.storyKey()), heading -> new ArrayList<>())
                        .add(news);
            }
        }
        stories.forEach(
                (heading, news) -> post(new Story(heading.audienceId, heading.audienceId.equals(ownerId), news)));
    }

    private List<UUID> audience(News news, UUID ownerId, Map<String, List<UUID>> authoritiesByProvince) {
        Supplier<List<UUID>> overseers =
                () -> authoritiesByProvince.computeIfAbsent(requireNonNull(news.province()), this::authoritiesOver);
        List<UUID> counterpart = Stream.ofNullable(news.counterpartId()).toList();
        return switch (news.rule().audience()) {
            case OWNER -> news.actorId().equals(ownerId) ? List.of() : List.of(ownerId);
            case LAB -> counterpart;
            case GIVER -> overseers.get().containsAll(counterpart) ? counterpart : overseers.get();
            case AUTHORITIES -> overseers.get();
            case ALL_CONCERNED ->
                Stream.concat(Stream.of(ownerId), overseers.get().stream()).toList();
        };
    }

    private List<UUID> authoritiesOver(String province) {
        backstage.actAsPortal();
        return session.createNativeQuery("select authority_id from jurisdiction where province = :province", UUID.class)
                .setParameter("province", province)
                .getResultList();
    }

    private void post(Story story) {
        backstage.actFor(story.audienceId());
        if (!story.isOnlyOfAMove() || !board.hasToldOf(story.recordIds())) {
            board.post(UUID.randomUUID(), story.tidings(), story.siteId(), story.recordIds());
        }
    }
}
