package vn.truongan.filing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vn.truongan.report.ReportYear;
import vn.truongan.tenancy.OrganisationKind;

class DeadlinesTest {
    @ParameterizedTest
    @CsvSource({
        "LAB, 2026-12-14, false",
        "LAB, 2026-12-15, true",
        "EMPLOYER, 2026-12-30, false",
        "EMPLOYER, 2026-12-31, true"
    })
    void aReportIsDueBeforeItsDay(OrganisationKind filer, LocalDate day, boolean late) {
        assertThat(new ReportYear(2026).isLateOn(day, filer)).isEqualTo(late);
    }

    @ParameterizedTest
    @CsvSource({"2026-10-31,", "2026-11-01, 2026", "2027-01-01, 2026", "2027-03-31, 2026", "2027-04-01,"})
    void theSeasonRunsOverNewYear(LocalDate day, Integer year) {
        assertThat(FilingSeason.on(day).map(ReportYear::value).orElse(null)).isEqualTo(year);
    }
}
