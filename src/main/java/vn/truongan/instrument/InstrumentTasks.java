package vn.truongan.instrument;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import vn.truongan.storage.Slice;
import vn.truongan.task.Task;
import vn.truongan.task.TaskSource;
import vn.truongan.task.Urgency;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.text.Message;
import vn.truongan.time.PortalClock;

/** Tells a lab of a missing instrument or a lapsing calibration before it goes out to measure, not when it issues. */
@ApplicationScoped
class InstrumentTasks implements TaskSource {

    private static final String LIST = "/instruments";

    private final Instruments instruments;
    private final PortalClock clock;

    InstrumentTasks(Instruments instruments, PortalClock clock) {
        this.instruments = instruments;
        this.clock = clock;
    }

    @Override
    public OrganisationKind audience() {
        return OrganisationKind.LAB;
    }

    @Override
    public List<Task> tasks() {
        return of(instruments.all(), clock.today());
    }

    static List<Task> of(List<InstrumentView> inUse, LocalDate today) {
        if (inUse.isEmpty()) {
            return List.of(new Task(
                    Urgency.NEXT,
                    Message.of("instrument_add"),
                    Message.of("instrument_list_lead"),
                    LIST + "/new",
                    null));
        }
        List<Task> tasks = inUse.stream()
                .filter(instrument -> instrument.statusOn(today) != InstrumentStatus.CURRENT)
                .map(instrument -> calibrate(instrument, today))
                .sorted(Task.RANKING)
                .toList();
        return Task.each(Slice.of(tasks, Task.FEW), task -> task, "instrument_task_calibrate_all", LIST);
    }

    private static Task calibrate(InstrumentView instrument, LocalDate today) {
        Message title = Message.of("instrument_task_calibrate", instrument.title());
        String path = LIST + "/" + instrument.id();
        LocalDate until = instrument.lastCalibratedDay();
        if (until == null) {
            return new Task(Urgency.NEXT, title, Message.of("instrument_status_uncalibrated"), path, null);
        }
        return new Task(Urgency.of(until, today), title, Message.of("instrument_status_overdue", until), path, until);
    }
}
