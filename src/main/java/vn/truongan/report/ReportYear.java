package vn.truongan.report;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.List;
import java.util.stream.IntStream;
import vn.truongan.tenancy.OrganisationKind;

/** A calendar year that is reported on. */
public record ReportYear(int value) {
    /** The regulation came into force at the end of this year. */
    private static final int FIRST = 2016;

    public static ReportYear of(LocalDate day) {
        return new ReportYear(day.getYear());
    }

    /** From this year back. */
    public static List<ReportYear> upTo(LocalDate today) {
        return IntStream.iterate(today.getYear(), year -> year >= FIRST, year -> year - 1)
                .mapToObj(ReportYear::new)
                .toList();
    }

    /** Decree 44/2016, Art. 44(4) for a lab and Art. 45(3) for an employer. */
    public LocalDate dueBefore(OrganisationKind filer) {
        return LocalDate.of(value, Month.DECEMBER, filer == OrganisationKind.LAB ? 15 : 31);
    }

    public LocalDate lastDayToFile(OrganisationKind filer) {
        return dueBefore(filer).minusDays(1);
    }

    public boolean isLateOn(LocalDate day, OrganisationKind filer) {
        return day.isAfter(lastDayToFile(filer));
    }

    public LocalDate firstDay() {
        return Year.of(value).atDay(1);
    }

    public LocalDate lastDay() {
        return LocalDate.of(value, Month.DECEMBER, 31);
    }

    /** The day whose status the report gives. */
    public LocalDate lastDayBy(LocalDate today) {
        return today.isBefore(lastDay()) ? today : lastDay();
    }

    /** As text, which no format will group into thousands. */
    @Override
    public String toString() {
        return String.valueOf(value);
    }
}
