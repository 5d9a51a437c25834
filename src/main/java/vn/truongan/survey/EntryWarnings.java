package vn.truongan.survey;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import vn.truongan.regulation.Names;
import vn.truongan.regulation.Verdict;
import vn.truongan.status.Exposure;
import vn.truongan.status.PointState;
import vn.truongan.status.Statuses;
import vn.truongan.storage.Paging;
import vn.truongan.text.Message;

/** Tells an employer, before it confirms an entry, what that will and will not do to an exceedance. */
@ApplicationScoped
class EntryWarnings {
    private final Statuses statuses;
    private final Surveys surveys;

    EntryWarnings(Statuses statuses, Surveys surveys) {
        this.statuses = statuses;
        this.surveys = surveys;
    }

    List<Message> about(SurveyView draft, Map<UUID, Verdict> verdicts) {
        List<PointState> passing = statuses.find(draft.siteId()).points().stream()
                .filter(point -> point.exposure() == Exposure.EXCEEDED)
                .filter(point -> verdicts.get(point.point().id()) == Verdict.COMPLIANT)
                .toList();
        Predicate<PointState> tooEarly = point -> wasFoundExceededSince(draft.measuredOn(), point);
        return Stream.of(
                        Warnings.naming("outside_warn_too_early", names(passing, tooEarly)),
                        Warnings.naming("outside_warn_may_close", names(passing, tooEarly.negate())),
                        aboutSameReport(draft))
                .flatMap(Function.identity())
                .toList();
    }

    /** A report with a new date would make an old pass look current, and a rejected one must not slip back in. */
    private Stream<Message> aboutSameReport(SurveyView draft) {
        return surveys.at(draft.siteId(), Paging.ALL).items().stream()
                .filter(other -> other.isOutside() && (other.stands() || other.rejected()))
                .filter(other -> reportKey(other).equals(reportKey(draft)))
                .limit(1)
                .map(other -> other.rejected()
                        ? Message.of(
                                "outside_warn_rejected_before",
                                other.measuredOn(),
                                requireNonNull(other.withdrawalReason()))
                        : Message.of("outside_warn_entered_before", other.measuredOn()));
    }

    private static boolean wasFoundExceededSince(LocalDate day, PointState point) {
        return point.results().stream()
                .anyMatch(found -> found.verdict() == Verdict.EXCEEDED
                        && !found.moment().on().isBefore(day));
    }

    private static Stream<String> names(List<PointState> points, Predicate<PointState> wanted) {
        return points.stream().filter(wanted).map(point -> point.point().name());
    }

    private static String reportKey(SurveyView entry) {
        return Names.key(requireNonNull(entry.facts().reportNumber()));
    }
}
