package vn.truongan.equipment;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.stream.Stream;
import vn.truongan.status.Schedule;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.task.Task;
import vn.truongan.task.TaskSource;
import vn.truongan.task.Urgency;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.text.Message;
import vn.truongan.time.PortalClock;

@ApplicationScoped
class EquipmentTasks implements TaskSource {
    private final Equipment equipment;
    private final PortalClock clock;

    EquipmentTasks(Equipment equipment, PortalClock clock) {
        this.equipment = equipment;
        this.clock = clock;
    }

    @Override
    public OrganisationKind audience() {
        return OrganisationKind.EMPLOYER;
    }

    /** One task for each batch, since equipment is bought and handed out that way. */
    @Override
    public List<Task> tasks() {
        return Stream.concat(
                        each(Schedule.OVERDUE, "equipment_task_overdue"),
                        each(Schedule.DUE_SOON, "equipment_task_due_soon"))
                .toList();
    }

    private Stream<Task> each(Schedule schedule, String titleOfAll) {
        Slice<EquipmentView> due = equipment.search(EquipmentFilter.of(schedule), Paging.first(1));
        return Task.each(due, this::replace, titleOfAll, "/workers/equipment?schedule=" + schedule).stream();
    }

    private Task replace(EquipmentView entry) {
        return new Task(
                Urgency.of(entry.replaceBy(), clock.today()),
                Message.of("equipment_task", entry.worker(), entry.siteName()),
                Message.of("equipment_task_why", entry.name(), entry.issuedOn()),
                "/workers/equipment/" + entry.id(),
                entry.replaceBy());
    }
}
