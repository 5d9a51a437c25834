package vn.truongan.explanation;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import vn.truongan.regulation.Note;
import vn.truongan.regulation.PointResult;
import vn.truongan.regulation.StayVerdict;
import vn.truongan.text.Message;

/**
 * Why a point got its verdict. It is made from the result alone, so a frozen survey explains itself.
 *
 * @param summary one plain sentence of why
 * @param advice what to do, or what would settle the verdict; empty for a plain pass
 * @param warnings readings that cast doubt on a pass, to be shown prominently
 * @param checks the arithmetic, with what failed first
 */
public record Explanation(
        Message summary,
        List<Message> advice,
        List<Message> warnings,
        List<Message> notes,
        List<ExplainedCheck> checks) {

    public static Explanation of(PointResult result) {
        Predicate<Note> warning =
                note -> note.kind() == Note.Kind.READINGS_DISAGREE || note.kind() == Note.Kind.OVER_THE_LIMIT_BY_ITSELF;
        return new Explanation(
                Summary.of(result),
                Advice.of(result),
                result.notes().stream().filter(warning).map(NoteWording::of).toList(),
                result.notes().stream()
                        .filter(warning.negate())
                        .map(NoteWording::of)
                        .toList(),
                Stream.concat(
                                result.checks().stream().map(CheckWording::of),
                                Stream.ofNullable(result.dailyTime()).map(DailyTimeWording::of))
                        .sorted(Comparator.comparing(ExplainedCheck::verdict).reversed())
                        .toList());
    }

    /** One sentence on the minutes worked against the minutes allowed. */
    public static Message of(StayVerdict stay) {
        return StayWording.of(stay);
    }
}
