package vn.truongan.overview;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import vn.truongan.status.Schedule;
import vn.truongan.status.SiteNeed;
import vn.truongan.status.SiteSummaries;
import vn.truongan.status.SiteSummary;
import vn.truongan.status.Tallies;
import vn.truongan.storage.Slice;
import vn.truongan.task.Task;
import vn.truongan.task.TaskSource;
import vn.truongan.task.Urgency;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.text.Message;
import vn.truongan.time.PortalClock;

@ApplicationScoped
class SiteTasks implements TaskSource {
    private final SiteSummaries sites;
    private final PortalClock clock;

    SiteTasks(SiteSummaries sites, PortalClock clock) {
        this.sites = sites;
        this.clock = clock;
    }

    @Override
    public OrganisationKind audience() {
        return OrganisationKind.EMPLOYER;
    }

    @Override
    public List<Task> tasks() {
        Tallies.OfEmployer tally = sites.tally();
        Function<SiteNeed, Slice<SiteSummary>> needing = need -> sites.needing(need, tally, Task.FEW);
        return Stream.of(
                        each(needing, SiteNeed.REGISTER, "task_complete_all", "/sites", this::complete),
                        each(needing, SiteNeed.ORDER, "task_order_all", "/orders/many", this::order),
                        each(needing, SiteNeed.MEASURING_AGAIN, "task_again_all", "/orders/many", this::measureAgain),
                        each(needing, SiteNeed.LATE_RESULT, "task_chase_all", "/sites", this::chase))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Task> each(
            Function<SiteNeed, Slice<SiteSummary>> needing,
            SiteNeed need,
            String titleOfAll,
            String list,
            Function<SiteSummary, Task> one) {
        return Task.each(needing.apply(need), one, titleOfAll, list + "?need=" + need);
    }

    private Task complete(SiteSummary site) {
        return new Task(
                urgency(site),
                Message.of("task_complete", site.name()),
                Message.of("task_complete_why"),
                "/sites/" + site.id(),
                site.schedule() == Schedule.CURRENT ? null : site.nextDueOn());
    }

    private Task order(SiteSummary site) {
        LocalDate dueOn = requireNonNull(site.nextDueOn());
        return new Task(
                Urgency.of(dueOn, clock.today()),
                Message.of("task_order", site.name()),
                Message.of("task_order_why", requireNonNull(site.dueReason())),
                "/sites/" + site.id() + "/orders/new",
                dueOn);
    }

    private Task measureAgain(SiteSummary site) {
        Message why = switch (site.exposure()) {
            case EXCEEDED -> Message.of("task_again_fixed");
            case INCONCLUSIVE -> Message.of("task_again_inconclusive");
            default -> Message.of("task_again_unmeasured");
        };
        return new Task(
                urgency(site),
                Message.of("task_again", site.name()),
                why,
                "/sites/" + site.id() + "/orders/new",
                site.schedule() == Schedule.CURRENT ? null : site.nextDueOn());
    }

    private Task chase(SiteSummary site) {
        return new Task(
                urgency(site),
                Message.of("task_chase", site.name()),
                Message.of("task_chase_why", SiteNeed.DAYS_FOR_A_RESULT),
                "/sites/" + site.id(),
                null);
    }

    private static Urgency urgency(SiteSummary site) {
        return site.schedule() == Schedule.OVERDUE ? Urgency.OVERDUE : Urgency.NEXT;
    }
}
