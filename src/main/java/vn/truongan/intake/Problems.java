package vn.truongan.intake;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import vn.truongan.text.Message;
import vn.truongan.text.Problem;
import vn.truongan.text.Refusal;

/** Gathers all that is wrong, so that it can be mended in one go. */
final class Problems {

    private static final int MAX_LISTED = 100;

    private final List<Problem> listed = new ArrayList<>();
    private final Set<List<Object>> causes = new HashSet<>();
    private int unlisted;

    void add(Place place, @Nullable String field, Message cause) {
        if (listed.size() == MAX_LISTED) {
            unlisted++;
            return;
        }
        Message message = place.sheet() == null ? cause : Message.of("intake_in_sheet", place.sheet(), cause);
        listed.add(new Problem(place.row(), field, message));
    }

    /** For a fault of a whole column or file, which one change mends for every row. */
    void addOnce(Place place, @Nullable String field, Message cause) {
        List<Object> key = List.of(String.valueOf(place.sheet()), String.valueOf(field), cause.key());
        if (!causes.contains(key)) {
            if (listed.size() < MAX_LISTED) {
                causes.add(key);
            }
            add(place, field, cause);
        }
    }

    /** The parser's result; or null, with its cause noted, if it throws {@link BadValue}. */
    <T> @Nullable T attempt(Place place, @Nullable String field, Supplier<@Nullable T> parser) {
        try {
            return parser.get();
        } catch (BadValue bad) {
            add(place, field, bad.message());
            return null;
        }
    }

    int count() {
        return listed.size() + unlisted;
    }

    void refuseIfAny() {
        if (listed.isEmpty()) {
            return;
        }
        List<Problem> all = new ArrayList<>(listed);
        all.sort(Comparator.comparing(Problem::row, Comparator.nullsFirst(Comparator.naturalOrder())));
        if (unlisted > 0) {
            all.add(new Problem(null, null, Message.of("intake_more_problems", unlisted)));
        }
        throw Refusal.invalid(all);
    }
}
