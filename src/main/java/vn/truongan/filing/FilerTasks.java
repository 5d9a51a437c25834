package vn.truongan.filing;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import vn.truongan.report.ReportYear;
import vn.truongan.storage.Paging;
import vn.truongan.task.Task;
import vn.truongan.task.TaskSource;
import vn.truongan.task.Urgency;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.text.Message;
import vn.truongan.time.PortalClock;

/** Reports to submit, and returned ones to mend. */
@ApplicationScoped
class FilerTasks {
    private record Source(OrganisationKind audience, FilerTasks all) implements TaskSource {
        @Override
        public List<Task> tasks() {
            return all.of(audience);
        }
    }

    private final Roll roll;
    private final Filings filings;
    private final PortalClock clock;

    FilerTasks(Roll roll, Filings filings, PortalClock clock) {
        this.roll = roll;
        this.filings = filings;
        this.clock = clock;
    }

    @Produces
    TaskSource ofEmployer() {
        return new Source(OrganisationKind.EMPLOYER, this);
    }

    @Produces
    TaskSource ofLab() {
        return new Source(OrganisationKind.LAB, this);
    }

    private List<Task> of(OrganisationKind filer) {
        // There is at most one for each province and year, and each has a reason of its own.
        Stream<Task> returned = filings.latestIn(FilingState.RETURNED, Paging.ALL).items().stream()
                .map(FilerTasks::mend);
        return Stream.concat(returned, FilingSeason.on(clock.today()).flatMap(year -> submit(year, filer)).stream())
                .toList();
    }

    private static Task mend(FilingView filing) {
        return new Task(
                Urgency.NEXT,
                Message.of("yearly_task_mend", new ReportYear(filing.year()), filing.provinceName()),
                Message.of("yearly_task_mend_why", requireNonNull(filing.reason())),
                "/reports/" + filing.id(),
                null);
    }

    /** An employer with no site yet has a more useful first task. */
    private Optional<Task> submit(ReportYear year, OrganisationKind filer) {
        List<OwedReport> unfiled = roll.chasedIn(year);
        if (unfiled.isEmpty() || (filer == OrganisationKind.EMPLOYER && !sitesAnywhere(year, unfiled))) {
            return Optional.empty();
        }
        LocalDate dueOn = year.lastDayToFile(filer);
        return Optional.of(new Task(
                Urgency.of(dueOn, clock.today()),
                Message.of("yearly_task_submit", year),
                unfiled.size() == 1
                        ? Message.of("yearly_task_submit_one", unfiled.get(0).provinceName())
                        : Message.of("yearly_task_submit_many", unfiled.size()),
                "/reports?year=" + year,
                dueOn));
    }

    private boolean sitesAnywhere(ReportYear year, List<OwedReport> unfiled) {
        return unfiled.stream().anyMatch(owed -> owed.sites() > 0)
                || roll.of(year).stream().anyMatch(owed -> owed.sites() > 0);
    }
}
