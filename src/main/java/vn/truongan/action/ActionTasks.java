package vn.truongan.action;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import vn.truongan.storage.Paging;
import vn.truongan.task.Task;
import vn.truongan.task.TaskSource;
import vn.truongan.task.Urgency;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.text.Message;
import vn.truongan.time.PortalClock;

@ApplicationScoped
class ActionTasks implements TaskSource {
    private static final Paging EACH_IN_DANGER = Paging.first(8);

    private final Actions actions;
    private final PortalClock clock;

    ActionTasks(Actions actions, PortalClock clock) {
        this.actions = actions;
        this.clock = clock;
    }

    @Override
    public OrganisationKind audience() {
        return OrganisationKind.EMPLOYER;
    }

    @Override
    public List<Task> tasks() {
        return Stream.of(
                        each(ActionNeed.PROTECTION, EACH_IN_DANGER, "task_protect_all", ActionTasks::protect),
                        each(ActionNeed.FIX, Task.FEW, "task_fix_all", this::fix),
                        each(ActionNeed.HEALTH_CHECK, Task.FEW, "task_examine_all", ActionTasks::examine))
                .flatMap(List::stream)
                .toList();
    }

    private List<Task> each(ActionNeed need, Paging few, String titleOfAll, Function<ActionView, Task> one) {
        return Task.each(actions.search("", null, need, few), one, titleOfAll, "/actions?need=" + need);
    }

    private static Task protect(ActionView action) {
        return new Task(
                Urgency.DANGER,
                Message.of("task_protect", action.pointName(), action.siteName()),
                action.finding().reason(),
                path(action),
                action.dueOn());
    }

    private Task fix(ActionView action) {
        return new Task(
                Urgency.of(action.fixBy(), clock.today()),
                Message.of("task_fix", action.pointName(), action.siteName()),
                action.finding().reason(),
                path(action),
                action.dueOn());
    }

    private static Task examine(ActionView action) {
        return new Task(
                Urgency.NEXT,
                Message.of("task_examine", action.pointName(), action.siteName()),
                Message.of("action_examine_why"),
                path(action),
                null);
    }

    private static String path(ActionView action) {
        return "/actions/" + action.id();
    }
}
