package vn.truongan.notification;

import static java.util.Objects.requireNonNull;

import io.quarkus.logging.Log;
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
    public void announce(UUID ownerId) {
        announceAllThatCanBe(ownerId, queue.fresh(ownerId));
        queue.dueAgain(ownerId).forEach(eventId -> announceAllThatCanBe(ownerId, List.of(eventId)));
    }

    /** Halves a batch that fails until the event at fault stands alone, so that it holds up no alert but its own. */
    private void announceAllThatCanBe(UUID ownerId, List<Long> eventIds) {
        if (eventIds.isEmpty()) {
            return;
        }
        try {
            announceTogether(ownerId, eventIds);
        } catch (RuntimeException failure) {
            if (eventIds.size() == 1) {
                queue.setAside(eventIds.get(0));
                Log.errorf(failure, "Could not announce event %s. It is tried again in a minute", eventIds.get(0));
            } else {
                int half = eventIds.size() / 2;
                announceAllThatCanBe(ownerId, eventIds.subList(0, half));
                announceAllThatCanBe(ownerId, eventIds.subList(half, eventIds.size()));
            }
        }
    }

    @Transactional
    void announceTogether(UUID ownerId, List<Long> eventIds) {
        board.takeTurn();
        Map<String, List<UUID>> authorities = new HashMap<>();
        Map<Heading, List<News>> stories = new LinkedHashMap<>();
        for (News news : queue.take(ownerId, eventIds)) {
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
