package vn.truongan.order;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import vn.truongan.task.Task;
import vn.truongan.task.TaskSource;
import vn.truongan.task.Urgency;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.text.Message;

@ApplicationScoped
class BatchTasks implements TaskSource {

    private final Batches batches;

    BatchTasks(Batches batches) {
        this.batches = batches;
    }

    @Override
    public OrganisationKind audience() {
        return OrganisationKind.LAB;
    }

    @Override
    public List<Task> tasks() {
        return batches.latestWithSeveral(OrderState.REQUESTED).stream()
                .map(batch -> new Task(
                        Urgency.NEXT,
                        Message.of("batch_task", batch.requested(), batch.employerName()),
                        Message.of("batch_planned", batch.days()),
                        BatchPages.path(batch.id()),
                        null))
                .toList();
    }
}
