package vn.truongan.filing;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import vn.truongan.report.ReportYear;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.task.Task;
import vn.truongan.task.TaskSource;
import vn.truongan.task.Urgency;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.text.Message;
import vn.truongan.time.PortalClock;

/** Reports to decide on, and those that are overdue. */
@ApplicationScoped
class AuthorityFilingTasks implements TaskSource {
    private final Roll roll;
    private final Filings filings;
    private final PortalClock clock;

    AuthorityFilingTasks(Roll roll, Filings filings, PortalClock clock) {
        this.roll = roll;
        this.filings = filings;
        this.clock = clock;
    }

    @Override
    public OrganisationKind audience() {
        return OrganisationKind.AUTHORITY;
    }

    @Override
    public List<Task> tasks() {
        return Stream.concat(toDecide().stream(), FilingSeason.on(clock.today()).flatMap(this::chase).stream())
                .toList();
    }

    private List<Task> toDecide() {
        Slice<FilingView> waiting = filings.latestIn(FilingState.SUBMITTED, Task.FEW);
        if (waiting.items().isEmpty()) {
            return List.of();
        }
        String list = "/reports?state=SUBMITTED&year=" + waiting.items().get(0).year();
        return Task.each(waiting, AuthorityFilingTasks::decide, "yearly_task_decide_all", list);
    }

    private static Task decide(FilingView filing) {
        return new Task(
                Urgency.NEXT,
                Message.of("yearly_task_decide", new ReportYear(filing.year()), filing.filerName()),
                Message.of("yearly_submitted", filing.submittedBy(), filing.submittedAt()),
                "/reports/" + filing.id(),
                null);
    }

    private Optional<Task> chase(ReportYear year) {
        List<OrganisationKind> late = Stream.of(OrganisationKind.LAB, OrganisationKind.EMPLOYER)
                .filter(filer -> year.isLateOn(clock.today(), filer))
                .toList();
        if (late.isEmpty()) {
            return Optional.empty();
        }
        RollFilter unfiled =
                new RollFilter("", null, late.size() == 1 ? late.get(0) : null, FilingState.NOT_FILED, true);
        Slice<OwedReport> overdue = roll.search(year, unfiled, Paging.first(1));
        return overdue.items().stream()
                .findFirst()
                .map(first -> new Task(
                        Urgency.NEXT,
                        Message.of("yearly_task_chase", overdue.total(), year),
                        Message.of("yearly_task_chase_why", first.filerName()),
                        "/reports?state=NOT_FILED&late=true&year=" + year,
                        null));
    }
}
