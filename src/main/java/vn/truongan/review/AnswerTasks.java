package vn.truongan.review;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import vn.truongan.task.Task;
import vn.truongan.task.TaskSource;
import vn.truongan.task.Urgency;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.text.Message;

/** An answer is the authority's task until it closes the directive or sends it back. */
@ApplicationScoped
class AnswerTasks implements TaskSource {
    private final Reviews reviews;

    AnswerTasks(Reviews reviews) {
        this.reviews = reviews;
    }

    @Override
    public OrganisationKind audience() {
        return OrganisationKind.AUTHORITY;
    }

    @Override
    public List<Task> tasks() {
        return Task.each(
                reviews.directives("", null, ReviewState.ANSWERED, Task.FEW),
                AnswerTasks::read,
                "review_task_read_all",
                "/directives?state=ANSWERED");
    }

    private static Task read(ReviewView directive) {
        return new Task(
                Urgency.NEXT,
                Message.of("review_task_read", directive.siteName()),
                Message.of("review_task_why", directive.employerName(), directive.title()),
                "/directives/" + directive.id(),
                null);
    }
}
