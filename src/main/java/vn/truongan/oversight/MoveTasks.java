package vn.truongan.oversight;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.List;
import vn.truongan.storage.Paging;
import vn.truongan.task.Task;
import vn.truongan.task.TaskSource;
import vn.truongan.task.Urgency;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.text.Message;
import vn.truongan.time.PortalClock;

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
    public OrganisationKind audience() {
        return OrganisationKind.AUTHORITY;
    }

    @Override
    public List<Task> tasks() {
        long recent = moves.search("", clock.now().minus(Duration.ofDays(DAYS_SHOWN)), Paging.first(1))
                .total();
        return recent == 0
                ? List.of()
                : List.of(new Task(
                        Urgency.LATER,
                        Message.of("move_task", recent),
                        Message.of("move_task_why", DAYS_SHOWN),
                        "/moves",
                        null));
    }
}
