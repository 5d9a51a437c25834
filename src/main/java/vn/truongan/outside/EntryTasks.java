package vn.truongan.outside;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import vn.truongan.survey.EnteredBy;
import vn.truongan.survey.SurveyFilter;
import vn.truongan.survey.SurveyState;
import vn.truongan.survey.SurveyView;
import vn.truongan.survey.Surveys;
import vn.truongan.task.Task;
import vn.truongan.task.TaskSource;
import vn.truongan.task.Urgency;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.text.Message;
import vn.truongan.time.PortalClock;

/** An employer's entries that do not count: those it has not confirmed, and those that the authority rejected. */
@ApplicationScoped
class EntryTasks implements TaskSource {
    private static final Duration REJECTION_SHOWN_FOR = Duration.ofDays(30);

    private final Surveys surveys;
    private final PortalClock clock;

    EntryTasks(Surveys surveys, PortalClock clock) {
        this.surveys = surveys;
        this.clock = clock;
    }

    @Override
    public OrganisationKind audience() {
        return OrganisationKind.EMPLOYER;
    }

    @Override
    public List<Task> tasks() {
        List<Task> toConfirm = Task.each(
                surveys.search(new SurveyFilter("", SurveyState.DRAFT, null, EnteredBy.EMPLOYER), Task.FEW),
                EntryTasks::confirm,
                "outside_task_confirm_all",
                "/surveys?state=DRAFT");
        List<Task> toReplace = Task.each(
                surveys.rejectedAndNotReplaced(clock.now().minus(REJECTION_SHOWN_FOR), Task.FEW),
                EntryTasks::replace,
                "outside_task_replace_all",
                "/surveys?state=WITHDRAWN&enteredBy=EMPLOYER");
        return Stream.concat(toConfirm.stream(), toReplace.stream()).toList();
    }

    private static Task confirm(SurveyView draft) {
        return new Task(
                Urgency.NEXT,
                Message.of("outside_task_confirm", draft.facts().siteName()),
                Message.of("outside_task_confirm_why", draft.measuredOn()),
                "/surveys/" + draft.id(),
                null);
    }

    private static Task replace(SurveyView entry) {
        return new Task(
                Urgency.NEXT,
                Message.of("outside_task_replace", entry.facts().siteName()),
                Message.of("rejection_line", requireNonNull(entry.withdrawalReason())),
                "/surveys/" + entry.id(),
                null);
    }
}
