package vn.truongan.filing;

import java.time.LocalDate;
import java.time.Month;
import java.util.Optional;
import vn.truongan.report.ReportYear;

/** When reports are asked for. Both ends are our policy. */
final class FilingSeason {
    private FilingSeason() {}

    /** From November until the end of March, the year that is then being reported. */
    static Optional<ReportYear> on(LocalDate today) {
        if (today.getMonthValue() >= Month.NOVEMBER.getValue()) {
            return Optional.of(ReportYear.of(today));
        }
        return today.getMonthValue() <= Month.MARCH.getValue()
                ? Optional.of(ReportYear.of(today.minusYears(1)))
                : Optional.empty();
    }
}
