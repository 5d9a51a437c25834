package vn.truongan.order;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import vn.truongan.task.Task;
import vn.truongan.task.TaskSource;
import vn.truongan.task.Urgency;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.text.Message;

/** Asks an employer to order elsewhere when its lab may no longer issue. */
@ApplicationScoped
class StrandedTasks implements TaskSource {

    private static final String PATH = "/orders/reassign";

    private final Orders orders;

    StrandedTasks(Orders orders) {
        this.orders = orders;
    }

    @Override
    public OrganisationKind audience() {
        return OrganisationKind.EMPLOYER;
    }

    @Override
    public List<Task> tasks() {
        return Task.each(
                orders.stranded(Task.FEW),
                order -> new Task(
                        Urgency.NEXT,
                        Message.of("order_task_elsewhere", order.siteName()),
                        Message.of("order_task_elsewhere_why", order.labName()),
                        PATH,
                        null),
                "order_task_elsewhere_all",
                PATH);
    }
}
