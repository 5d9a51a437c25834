package vn.truongan.filing;

/** Reports to submit, and returned ones to mend. */
abstract class FilerTasks implements TaskSource {
    @Inject Roll roll;

    @Inject Filings filings;

    @Inject PortalClock clock;

    @ApplicationScoped
    static class OfEmployer extends FilerTasks {
        @Override
        public OrganisationKind audience() {
            return OrganisationKind.EMPLOYER;
        }
    }

    @ApplicationScoped
    static class OfLab extends FilerTasks {
        @Override
        public OrganisationKind audience() {
            return OrganisationKind.LAB;
        }
    }

    @Override
    public List<Task> tasks() {
        // There is at most one for each province and year, and each has a reason of its own.
        Stream<Task> returned = filings.latestIn(FilingState.RETURNED, Paging.ALL).items().stream().map(FilerTasks::mend);
        return Stream.concat(returned, FilingSeason.on(clock.today()).flatMap(this::submit).stream()).toList();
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
    private Optional<Task> submit(ReportYear year) {
        List<OwedReport> unfiled = roll.chasedIn(year);
        boolean begun = audience() == OrganisationKind.LAB || sitesAnywhere(year, unfiled);
        if (unfiled.isEmpty() || !begun) {
            return Optional.empty();
        }
        LocalDate dueOn = year.lastDayToFile(audience());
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
        return unfiled.stream().anyMatch(owed -> owed.sites() > 0) || roll.of(year).stream().anyMatch(owed -> owed.sites() > 0);
    }
}
