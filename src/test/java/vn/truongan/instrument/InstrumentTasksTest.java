package vn.truongan.instrument;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import vn.truongan.task.Task;
import vn.truongan.task.Urgency;
import vn.truongan.text.Language;

class InstrumentTasksTest {

    private static final LocalDate TODAY = LocalDate.of(2026, 6, 1);

    @Test
    void aLabWithNoInstrumentIsLedToAddOne() {
        assertThat(InstrumentTasks.of(List.of(), TODAY)).extracting(Task::path).containsExactly("/instruments/new");
    }

    @Test
    void aLapsedOrLapsingCalibrationIsATask() {
        List<InstrumentView> meters = List.of(lapsingIn(61), lapsingIn(45), lapsingIn(0), lapsingIn(-1));

        assertThat(InstrumentTasks.of(meters, TODAY))
                .extracting(Task::urgency, Task::dueOn)
                .containsExactly(
                        tuple(Urgency.OVERDUE, TODAY.minusDays(1)),
                        tuple(Urgency.NEXT, TODAY),
                        tuple(Urgency.LATER, TODAY.plusDays(45)));
    }

    @Test
    void manyMakeOneTask() {
        assertThat(InstrumentTasks.of(Collections.nCopies(4, meter(List.of())), TODAY))
                .extracting(task -> task.title().in(Language.ENGLISH))
                .containsExactly("Calibrate 4 instruments");
    }

    private static InstrumentView lapsingIn(int days) {
        return meter(List.of(
                new Calibration(UUID.randomUUID(), "1", "Issuer", TODAY.minusYears(1), TODAY.plusDays(days), null)));
    }

    private static InstrumentView meter(List<Calibration> calibrations) {
        return new InstrumentView(UUID.randomUUID(), "Meter", "1", List.of(), calibrations, false, 0);
    }
}
