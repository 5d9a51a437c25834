package vn.truongan.intake;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import vn.truongan.intake.value.BadValue;
import vn.truongan.intake.value.Decimals;
import vn.truongan.text.Message;
import vn.truongan.text.Problem;
import vn.truongan.text.Refusal;

/** Gathers all that is wrong, so that it can be mended in one go. */
public final class Problems {

    private static final int MAX_LISTED = 100;

    /** Past this the file is of the wrong kind, and reading on would only take time. */
    private static final int MAX_COUNTED = 10_000;

    private final List<Problem> listed = new ArrayList<>();
    private final Set<List<Object>> causes = new HashSet<>();
    private int unlisted;
    private int lasting;

    public void add(Place place, @Nullable String field, Message cause) {
        if (listed.size() == MAX_LISTED) {
            unlisted++;
            // An ambiguous number may yet be settled by the file's last row.
            if (!cause.key().equals(Decimals.AMBIGUITY) && ++lasting == MAX_COUNTED) {
                throw refusal(Message.of("intake_countless_problems", unlisted));
            }
            return;
        }
        Message message = place.sheet() == null ? cause : Message.of("intake_in_sheet", place.sheet(), cause);
        listed.add(new Problem(place.row(), field, message));
    }

    /** For a fault of a whole column or file, which one change mends for every row. */
    public void addOnce(Place place, @Nullable String field, Message cause) {
        List<Object> key = List.of(String.valueOf(place.sheet()), String.valueOf(field), cause.key());
        if (causes.add(key)) {
            add(place, field, cause);
        }
    }

    /** A blank cell is a fault of its row. Where the table lacks the column, it is one fault, of the column blamed. */
    void addMissing(Place place, Column expected, Column blamed, Message cause) {
        if (expected.exists()) {
            add(place, expected.heading(), cause);
        } else {
            addOnce(place, blamed.heading(), cause);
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

    public int count() {
        return listed.size() + unlisted;
    }

    public void refuseIfAny() {
        if (unlisted > 0) {
            throw refusal(Message.of("intake_more_problems", unlisted));
        }
        if (!listed.isEmpty()) {
            throw Refusal.invalid(listed);
        }
    }

    private Refusal refusal(Message aboutTheRest) {
        List<Problem> all = new ArrayList<>(listed);
        all.add(new Problem(null, null, aboutTheRest));
        return Refusal.invalid(all).restated(Message.of("refusal_invalid", count()), all);
    }
}
