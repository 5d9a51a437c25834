package vn.truongan.status;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScheduleTest {

    @ParameterizedTest
    @CsvSource({"2025-12-31, 2026-12-31", "2024-02-29, 2025-02-28", "2023-03-01, 2024-03-01"})
    void aMeasurementLastsTwelveCalendarMonths(LocalDate measured, LocalDate due) {
        assertThat(DueDates.byLaw(measured)).isEqualTo(due);
    }

    @ParameterizedTest
    @CsvSource({"-1, OVERDUE", "0, DUE_SOON", "60, DUE_SOON", "61, CURRENT"})
    void theDueDayItselfIsNotYetOverdue(int daysLeft, Schedule expected) {
        LocalDate today = LocalDate.of(2026, 12, 20);
        assertThat(Schedule.of(today.plusDays(daysLeft), today)).isEqualTo(expected);
    }
}
