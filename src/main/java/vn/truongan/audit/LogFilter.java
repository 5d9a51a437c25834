package vn.truongan.audit;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vn.truongan.storage.Condition;
import vn.truongan.storage.SearchText;
import vn.truongan.text.Formats;
import vn.truongan.text.Language;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;

/** What narrows an organisation's log. Days are those of Vietnam, and both ends count. */
record LogFilter(
        String words,
        @Nullable EventKind kind,
        String actor,
        String site,
        @Nullable LocalDate from,
        @Nullable LocalDate until) {

    private static final int MOST_WORDS = 12;

    /** A word is looked for in all that a line shows, the name of its kind included. */
    private static final String HAS_WORD = """
            e.kind in :kinds%1$d
            or position(:word%1$d in concat(e.search, ' ', e.actorSearch, ' ', coalesce(s.search, ''))) > 0
            """;

    LogFilter {
        if (from != null && until != null && from.isAfter(until)) {
            throw Refusal.of(Refusal.Kind.MALFORMED, Message.of("event_days_reversed", from, until));
        }
    }

    /** For events aliased {@code e}, with their site, if they have one, as {@code s}. */
    Condition condition() {
        return hasWords()
                .and("e.kind = :kind", "kind", kind)
                .and("position(:actor in e.actorSearch) > 0", "actor", folded(actor))
                .and("position(:site in s.search) > 0", "site", folded(site))
                .and("e.occurredAt >= :since", "since", from == null ? null : startOf(from))
                .and("e.occurredAt < :before", "before", until == null ? null : startOf(until.plusDays(1)));
    }

    private Condition hasWords() {
        List<String> each = Stream.of(SearchText.of(words).split(" ", -1))
                .filter(word -> !word.isEmpty())
                .limit(MOST_WORDS)
                .toList();
        Condition all = Condition.ALWAYS;
        for (int i = 0; i < each.size(); i++) {
            all = all.and(new Condition(
                    HAS_WORD.formatted(i), Map.of("word" + i, each.get(i), "kinds" + i, kindsNamedWith(each.get(i)))));
        }
        return all;
    }

    private static List<EventKind> kindsNamedWith(String word) {
        return Stream.of(EventKind.values())
                .filter(named -> Stream.of(Language.values())
                        .anyMatch(language ->
                                SearchText.of(Formats.write(named, language)).contains(word)))
                .toList();
    }

    private static @Nullable String folded(String typed) {
        return typed.isEmpty() ? null : SearchText.of(typed);
    }

    private static Instant startOf(LocalDate day) {
        return day.atStartOfDay(Formats.VIETNAM).toInstant();
    }
}
