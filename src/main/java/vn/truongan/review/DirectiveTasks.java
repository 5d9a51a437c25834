package vn.truongan.review;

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
    public OrganisationKind audience() { return OrganisationKind.EMPLOYER; }

    @Override
    public List<Task> tasks() {
        return Task.each(reviews.directives("", null, ReviewState.WAITING, Task.FEW), this::answer, "review_task_answer_all", "/directives?state=WAITING");
    }

    private Task answer(ReviewView directive) {
        LocalDate deadline = requireNonNull(directive.deadline());
        return new Task(Urgency.of(deadline, clock.today()), Message.of("review_task_answer", directive.siteName()),
                Message.of("review_task_why", directive.authorityName(), directive.title()), "/directives/" + directive.id(), deadline);
    }
}
