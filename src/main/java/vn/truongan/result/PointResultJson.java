package vn.truongan.result;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import vn.truongan.explanation.Explanation;
import vn.truongan.regulation.Check;
import vn.truongan.regulation.DailyTime;
import vn.truongan.regulation.Gap;
import vn.truongan.regulation.Level;
import vn.truongan.regulation.Note;
import vn.truongan.regulation.PointResult;
import vn.truongan.regulation.Verdict;
import vn.truongan.text.Language;

/** A point's result as the API gives it: codes and figures for programs, sentences for their users. */
@Schema(name = "PointResult")
public record PointResultJson(
        String point,
        Verdict verdict,
        double ratio,
        @Nullable Integer allowedMinutesPerDay,
        String summary,
        List<String> advice,
        List<Check> checks,
        @Nullable DailyTime dailyTime,
        List<Gap> gaps,
        List<Note> notes,
        List<Level> withoutLimit) {

    public static PointResultJson of(PointResult result, Language language) {
        Explanation explanation = Explanation.of(result);
        return new PointResultJson(
                result.point(),
                result.verdict(),
                result.ratio(),
                result.allowedMinutesPerDay(),
                explanation.summary().in(language),
                Stream.concat(explanation.warnings().stream(), explanation.advice().stream())
                        .map(text -> text.in(language))
                        .toList(),
                result.checks(),
                result.dailyTime(),
                result.gaps(),
                result.notes(),
                result.withoutLimit());
    }
}
