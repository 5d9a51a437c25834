package vn.truongan.oversight;

@ApplicationScoped
class MoveTasks implements TaskSource {
    private static final int DAYS_SHOWN = 30;

    private final SiteMoves moves;
    private final PortalClock clock;

    MoveTasks(SiteMoves moves, PortalClock clock) {
        this.moves = moves;
        this.clock = clock;
    }

    @Override
    public OrganisationKind audience() { return OrganisationKind.AUTHORITY; }

    @Override
    public List<Task> tasks() {
        long recent = moves.search("", clock.now().minus(Duration.ofDays(DAYS_SHOWN)), Paging.first(1)).total();
        return recent == 0 ? List.of() : List.of(new Task(Urgency.LATER, Message.of("move_task", recent), Message.of("move_task_why", DAYS_SHOWN), "/moves", null));
    }
}
