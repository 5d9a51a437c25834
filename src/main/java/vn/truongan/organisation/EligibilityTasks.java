package vn.truongan.organisation;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import vn.truongan.task.Task;
import vn.truongan.task.TaskSource;
import vn.truongan.task.Urgency;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.text.Message;

/** Tells a lab that may not issue why, on its first page. */
@ApplicationScoped
class EligibilityTasks implements TaskSource {

    private final Labs labs;

    EligibilityTasks(Labs labs) {
        this.labs = labs;
    }

    @Override
    public OrganisationKind audience() {
        return OrganisationKind.LAB;
    }

    @Override
    public List<Task> tasks() {
        return labs.obstacleToIssuing().stream()
                .map(obstacle ->
                        new Task(Urgency.NEXT, Message.of("lab_task_eligibility"), obstacle, "/settings", null))
                .toList();
    }
}
