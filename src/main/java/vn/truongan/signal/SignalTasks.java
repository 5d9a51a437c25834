package vn.truongan.signal;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.List;
import vn.truongan.task.Task;
import vn.truongan.task.TaskSource;
import vn.truongan.task.Urgency;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.text.Message;
import vn.truongan.time.PortalClock;

/** Only signals with something new in them, so that the first page clears by itself. */
@ApplicationScoped
class SignalTasks implements TaskSource {
    private final Signals signals;
    private final PortalClock clock;

    SignalTasks(Signals signals, PortalClock clock) {
        this.signals = signals;
        this.clock = clock;
    }

    @Override
    public OrganisationKind audience() {
        return OrganisationKind.AUTHORITY;
    }

    @Override
    public List<Task> tasks() {
        SignalFilter fresh =
                new SignalFilter("", null, null, null, clock.now().minus(Duration.ofDays(Thresholds.DAYS_AS_TASK)));
        return Task.each(signals.search(fresh, Task.FEW), SignalTasks::look, "signal_task_all", "/signals");
    }

    private static Task look(Signal signal) {
        return new Task(
                Urgency.LATER,
                Message.of("signal_task", signal.kind()),
                Message.of("signal_task_why", signal.who(), signal.summary()),
                "/signals/" + signal.id(),
                null);
    }
}
