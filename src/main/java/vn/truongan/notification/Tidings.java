package vn.truongan.notification;

import java.time.Instant;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.EventKind;
import vn.truongan.storage.SearchText;
import vn.truongan.text.Language;
import vn.truongan.text.Message;

/**
 * What a notice says, as it was when it happened.
 *
 * @param event set for news
 * @param stage set for a reminder
 * @param records how many sites, points or orders it stands for
 * @param subject the name of the site, or of the first of them; else what the event calls its record
 * @param party the other organisation
 * @param path below the organisation's home
 */
record Tidings(
        NoticeKind kind,
        @Nullable EventKind event,
        @Nullable ReminderStage stage,
        int records,
        String subject,
        @Nullable String label,
        @Nullable String reason,
        @Nullable String party,
        String path,
        Instant happenedAt) {

    Message title() {
        return title(records, subject);
    }

    /** A reminder is worded for those of its records that are still due. */
    Message title(long count, String name) {
        if (stage != null) {
            return stage.title(count, name);
        }
        if (event == null) {
            return Message.of("notice_exceedance", name);
        }
        return switch (event) {
            case ORDER_PLACED -> Message.of("notice_order_placed", count, name);
            case ORDER_CANCELLED -> Message.of("notice_order_cancelled", count, name);
            case ORDER_DECLINED -> Message.of("notice_order_declined", count, name);
            case SURVEY_ISSUED -> Message.of("notice_result", name);
            default -> Message.of("notice_event", event, name);
        };
    }

    String searchText() {
        Stream<String> titles = Stream.of(Language.values()).map(title()::in);
        Stream<String> rest = Stream.of(label, reason, party).filter(Objects::nonNull);
        return SearchText.of(Stream.concat(titles, rest).toArray(String[]::new));
    }
}
