package vn.truongan.organisation;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import vn.truongan.task.Task;
import vn.truongan.task.TaskSource;
import vn.truongan.task.Urgency;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.text.Message;

/** The organisations that wait for the authority. */
@ApplicationScoped
class WaitingTasks implements TaskSource {

    private final Registry registry;

    WaitingTasks(Registry registry) {
        this.registry = registry;
    }

    @Override
    public OrganisationKind audience() {
        return OrganisationKind.AUTHORITY;
    }

    @Override
    public List<Task> tasks() {
        return Task.each(
                registry.search(Registry.Filter.of(RegistryList.WAITING), Task.FEW),
                WaitingTasks::task,
                "decision_task_all",
                "/organisations");
    }

    private static Task task(RegistryEntry waiting) {
        String name = waiting.organisation().name();
        return new Task(
                Urgency.NEXT,
                waiting.isLab() ? Message.of("decision_task_approve", name) : Message.of("decision_task_confirm", name),
                Message.of("organisation_registered_on", waiting.registeredOn()),
                "/organisations/" + waiting.organisation().id(),
                null);
    }
}
