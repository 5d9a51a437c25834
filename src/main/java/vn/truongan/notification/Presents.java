package vn.truongan.notification;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.EventKind;
import vn.truongan.regulation.Verdict;
import vn.truongan.review.ReviewKind;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Message;

/** Holds notices against today's records, so that none shows or is mailed as current once it is not. */
@ApplicationScoped
class Presents {

    private static final int POINTS_NAMED = 5;

    private final Matters matters;
    private final ReminderRecords reminders;
    private final Tenant tenant;

    Presents(Matters matters, ReminderRecords reminders, Tenant tenant) {
        this.matters = matters;
        this.reminders = reminders;
        this.tenant = tenant;
    }

    /** In four statements, however many they are. */
    Function<Notice, Present> of(List<Notice> notices) {
        UUID[] ids = notices.stream().map(Notice::id).toArray(UUID[]::new);
        Map<UUID, ReminderRecords.StillDue> due = reminders.stillDue(ids);
        Map<UUID, List<Matters.ExceededPoint>> points = matters.exceededPoints(ids);
        Map<UUID, Matters.Result> results = matters.results(ids);
        Map<UUID, Matters.Directive> directives = matters.directives(ids);
        return notice -> {
            Tidings told = notice.tidings();
            if (told.stage() != null) {
                return ofReminder(told, told.stage(), due.get(notice.id()));
            }
            if (told.kind() == NoticeKind.EXCEEDANCE) {
                return ofExceedance(told, points.getOrDefault(notice.id(), List.of()));
            }
            return Optional.ofNullable(results.get(notice.id()))
                    .map(result -> ofResult(told, result))
                    .or(() -> Optional.ofNullable(directives.get(notice.id()))
                            .map(directive -> ofDirective(told, directive)))
                    .orElseGet(() -> Present.unchanged(told));
        };
    }

    private static Present ofReminder(Tidings told, ReminderStage stage, ReminderRecords.@Nullable StillDue due) {
        if (due == null) {
            return Present.of(told, NoticeState.LAPSED, Message.of("notice_date_moved"));
        }
        Message days = due.first().equals(due.last())
                ? Message.of("notice_due_on", due.first())
                : Message.of("notice_due_between", due.first(), due.last());
        return new Present(
                NoticeState.CURRENT,
                told.title(due.count(), due.siteName()),
                days,
                stage.path(due),
                /* declared= */ false);
    }

    private Present ofExceedance(Tidings told, List<Matters.ExceededPoint> points) {
        if (points.isEmpty()) {
            return Present.of(told, NoticeState.LAPSED, Message.of("notice_exceedance_cancelled"));
        }
        List<Matters.ExceededPoint> open =
                points.stream().filter(Matters.ExceededPoint::isUnfinished).toList();
        List<Matters.ExceededPoint> shown = open.isEmpty() ? points : open;
        Message which = Message.of(
                "notice_points",
                shown.size(),
                shown.stream()
                        .limit(POINTS_NAMED)
                        .map(Matters.ExceededPoint::name)
                        .toList(),
                shown.size() > POINTS_NAMED ? "; …" : "");
        boolean mustAct = tenant.caller().is(OrganisationKind.EMPLOYER)
                && open.stream().anyMatch(point -> !point.workersProtected());
        return new Present(
                open.isEmpty() ? NoticeState.RESOLVED : NoticeState.CURRENT,
                told.title(),
                mustAct ? Message.of("notice_protect", which) : which,
                shown.size() == 1 ? "/actions/" + shown.get(0).actionId() : told.path(),
                shown.stream().anyMatch(Matters.ExceededPoint::declared));
    }

    private static Present ofResult(Tidings told, Matters.Result result) {
        Message survey = Message.of("notice_survey", result.measuredOn());
        if (told.event() != EventKind.SURVEY_ISSUED && told.event() != EventKind.SURVEY_REVISED) {
            return Present.of(told, NoticeState.CURRENT, survey);
        }
        return result.stands()
                ? Present.of(
                        told,
                        NoticeState.CURRENT,
                        Message.of("notice_verdict", survey, Verdict.valueOf(result.verdict())))
                : Present.of(told, NoticeState.LAPSED, Message.of("notice_result_gone"));
    }

    private static Present ofDirective(Tidings told, Matters.Directive directive) {
        return Present.of(
                told,
                directive.closed() ? NoticeState.RESOLVED : NoticeState.CURRENT,
                Message.of("notice_directive", ReviewKind.valueOf(directive.kind()), directive.deadline()));
    }
}
