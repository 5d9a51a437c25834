package vn.truongan.intake;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vn.truongan.intake.grid.Row;
import vn.truongan.intake.grid.Unreadable;
import vn.truongan.intake.value.Texts;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.regulation.Names;
import vn.truongan.text.Message;

/** What was passed over and assumed. Each kind has its own bound, so that a flood of one hides no other. */
final class Remarks {

    private static final int MAX_OF_A_KIND = 500;
    private static final int MAX_ROWS_PASSED_OVER = 200_000;
    private static final int TEXT_LENGTH = 200;

    private final List<PassedOver> passedOver = new ArrayList<>();
    private final Set<Assumption> assumptions = new LinkedHashSet<>();
    private final Map<Enum<?>, Integer> counts = new HashMap<>();
    private long unlistedRows;
    private int unlistedWithText;
    private long unlistedAssumptions;
    private @Nullable Assumption lastUnlisted;

    void passOver(@Nullable String sheet, Row row, PassOverReason reason) {
        passOver(sheet, row.number(), String.join(" | ", row.texts()), reason);
    }

    void passOver(@Nullable String sheet, int row, String text, PassOverReason reason) {
        if (reason == PassOverReason.MORE) {
            unlistedRows += Long.parseLong(text);
        } else if (hasRoomFor(reason)) {
            passedOver.add(new PassedOver(sheet, row, Texts.shorten(text, TEXT_LENGTH), reason));
        } else if (++unlistedWithText > MAX_ROWS_PASSED_OVER) {
            throw Unreadable.tooLarge(Message.of("intake_too_many_passed_over", MAX_ROWS_PASSED_OVER));
        } else {
            unlistedRows++;
        }
    }

    /** Notes the empty rows between two that hold something. */
    void passOverGap(@Nullable String sheet, int rowBefore, int rowAfter) {
        int row = rowBefore + 1;
        for (; row < rowAfter && hasRoomFor(PassOverReason.EMPTY_ROW); row++) {
            passedOver.add(new PassedOver(sheet, row, "", PassOverReason.EMPTY_ROW));
        }
        unlistedRows += Math.max(0, rowAfter - row);
    }

    void assume(String point, AssumptionKind kind, String detail) {
        Assumption assumption = new Assumption(point, kind, detail);
        if (kind == AssumptionKind.MORE) {
            unlistedAssumptions += Long.parseLong(detail);
        } else if (assumptions.contains(assumption) || assumption.equals(lastUnlisted)) {
            return;
        } else if (hasRoomFor(kind)) {
            assumptions.add(assumption);
        } else {
            lastUnlisted = assumption;
            unlistedAssumptions++;
        }
    }

    Import with(List<MeasuredPoint> points) {
        noteNamesWithoutAccents(points);
        List<PassedOver> rows = new ArrayList<>(passedOver);
        if (unlistedRows > 0) {
            rows.add(new PassedOver(null, 0, Long.toString(unlistedRows), PassOverReason.MORE));
        }
        List<Assumption> assumed = new ArrayList<>(assumptions);
        if (unlistedAssumptions > 0) {
            assumed.add(new Assumption("", AssumptionKind.MORE, Long.toString(unlistedAssumptions)));
        }
        return new Import(points, rows, assumed);
    }

    /** "Cot anten" beside "Cột anten" is two points, since accents tell words apart, but is most likely a slip. */
    private void noteNamesWithoutAccents(List<MeasuredPoint> points) {
        Map<String, String> byKey = new HashMap<>();
        points.forEach(point -> byKey.put(Names.key(point.name()), point.name()));
        for (MeasuredPoint point : points) {
            String plain = byKey.get(Texts.fold(point.name()));
            if (plain != null && !plain.equals(point.name())) {
                assume(plain, AssumptionKind.NAME_WITHOUT_ACCENTS, point.name());
            }
        }
    }

    private boolean hasRoomFor(Enum<?> kind) {
        return counts.merge(kind, 1, Integer::sum) <= MAX_OF_A_KIND;
    }
}
