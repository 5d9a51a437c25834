package vn.truongan.survey;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vn.truongan.intake.Assumption;
import vn.truongan.intake.AssumptionKind;
import vn.truongan.regulation.Evaluation;
import vn.truongan.regulation.Names;
import vn.truongan.regulation.PointResult;
import vn.truongan.regulation.Verdict;
import vn.truongan.status.JudgedPoint;
import vn.truongan.text.Message;

/** What may be right, but would hide a danger if it were a slip. A person must confirm these to issue. */
final class Warnings {

    private static final int MOST_NAMED = 20;

    private Warnings() {}

    /** Last year's file, picked by mistake, would make an old pass look current. */
    static Stream<Message> aboutDates(SurveyView draft) {
        return draft.source().files().stream()
                .flatMap(file -> file.assumptions().stream()
                        .filter(assumption -> assumption.kind() == AssumptionKind.DATE_DIFFERS)
                        .limit(1)
                        .map(assumption ->
                                Message.of("survey_warn_date", file.name(), assumption.detail(), draft.measuredOn())));
    }

    /** Two rooms may each have a "Bàn máy", which the file then makes one point of. */
    static Stream<Message> aboutMergedNames(SurveyView draft) {
        return naming(
                "survey_warn_same_name",
                draft.source().files().stream()
                        .flatMap(file -> file.assumptions().stream())
                        .filter(assumption -> assumption.kind() == AssumptionKind.SAME_NAME_IN_SECTIONS)
                        .map(Assumption::point));
    }

    /** A template filled in from the register repeats its figures, whatever the last visit found. */
    static Stream<Message> aboutChangedWork(List<MatchedPoint> points) {
        return naming(
                "survey_warn_work_changed",
                points.stream()
                        .filter(MatchedPoint::departsFromEarlierSurvey)
                        .map(point -> point.inFile().name()));
    }

    /** A revision replaces the whole survey, so an exceedance also ends by being left out of it. */
    static Stream<Message> aboutEndedExceedances(List<JudgedPoint> original, Evaluation revision) {
        Set<String> stillExceeded =
                exceeded(revision.points().stream()).map(Names::key).collect(Collectors.toSet());
        return naming(
                "survey_warn_exceedance_ends",
                exceeded(original.stream().map(JudgedPoint::result))
                        .filter(name -> !stillExceeded.contains(Names.key(name))));
    }

    /** One warning for all the points concerned, if there are any. */
    static Stream<Message> naming(String key, Stream<String> points) {
        List<String> names = points.distinct().toList();
        return names.isEmpty()
                ? Stream.empty()
                : Stream.of(Message.of(
                        key, names.size(), names.stream().limit(MOST_NAMED).toList()));
    }

    private static Stream<String> exceeded(Stream<PointResult> results) {
        return results.filter(result -> result.verdict() == Verdict.EXCEEDED).map(PointResult::point);
    }
}
