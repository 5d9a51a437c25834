package vn.truongan.review;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import vn.truongan.task.Task;
import vn.truongan.task.TaskSource;
import vn.truongan.task.Urgency;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.text.Message;
import vn.truongan.time.PortalClock;

/** A directive is its employer's task until it is answered. */
@ApplicationScoped
class DirectiveTasks implements TaskSource {
    private final Reviews reviews;
    private final PortalClock clock;

    DirectiveTasks(Reviews reviews, PortalClock clock) {
        this.reviews = reviews;
        this.clock = clock;
    }

    @Override
    public OrganisationKind audience() {
        return OrganisationKind.EMPLOYER;
    }

    @Override
    public List<Task> tasks() {
        return Task.each(
                reviews.directives("", null, ReviewState.WAITING, Task.FEW),
                this::answer,
                "review_task_answer_all",
                "/directives?state=WAITING");
    }

    private Task answer(ReviewView directive) {
        LocalDate deadline = requireNonNull(directive.deadline());
        return new Task(
                Urgency.of(deadline, clock.today()),
                Message.of("review_task_answer", directive.siteName()),
                Message.of("review_task_why", directive.authorityName(), directive.title()),
                "/directives/" + directive.id(),
                deadline);
    }
}
