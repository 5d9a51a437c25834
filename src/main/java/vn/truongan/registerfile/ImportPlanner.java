package vn.truongan.registerfile;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vn.truongan.intake.Place;
import vn.truongan.intake.Problems;
import vn.truongan.order.Orders;
import vn.truongan.site.Register;
import vn.truongan.site.RegisterPart;
import vn.truongan.site.Registers;
import vn.truongan.site.SiteView;
import vn.truongan.text.Message;
import vn.truongan.time.PortalClock;

/** Compares a file with the caller's register. A preview and its application both come from here. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class ImportPlanner {

    /** Each takes a lock on its site, and PostgreSQL's lock table holds only some thousands. */
    private static final int MAX_RETIREMENTS = 1000;

    private final Batches batches;
    private final Registers registers;
    private final Orders orders;
    private final PortalClock clock;

    ImportPlanner(Batches batches, Registers registers, Orders orders, PortalClock clock) {
        this.batches = batches;
        this.registers = registers;
        this.orders = orders;
        this.clock = clock;
    }

    /** Hands over the plans batch by batch until one has a problem, and then refuses with all the file's problems. */
    ImportSummary plan(RegisterFile file, Consumer<List<SitePlan>> taker) {
        Problems problems = file.problems();
        List<SiteView> sites = batches.allSites();
        Map<UUID, SiteView> sitesById = sites.stream().collect(Collectors.toMap(SiteView::siteId, site -> site));
        Map<Draft, List<RegisterRow>> rows = SiteMatching.match(file.rows(), sites, problems);
        ImportSummary.Builder summary = new ImportSummary.Builder();
        Set<UUID> retired = new HashSet<>();
        LocalDate today = clock.today();
        batches.forEach(List.copyOf(rows.keySet()), drafts -> {
            Map<UUID, Register> current = registersOf(drafts.stream()
                    .flatMap(draft -> Stream.ofNullable(sitesById.get(draft.id())))
                    .toList());
            List<SitePlan> plans = new ArrayList<>();
            for (Draft site : drafts) {
                SitePlan plan = new SitePlanner(site, current.get(site.id()), today, problems)
                        .plan(requireNonNull(rows.get(site)));
                plan.retirements().forEach(retirement -> check(retirement, site, retired, problems));
                summary.add(plan.changes());
                plans.add(plan);
            }
            if (problems.count() == 0) {
                taker.accept(plans);
            }
        });
        problems.refuseIfAny();
        return summary.build(file.passedOver());
    }

    private Map<UUID, Register> registersOf(List<SiteView> sites) {
        List<Register> found = sites.isEmpty() ? List.of() : registers.of(sites);
        batches.release();
        return found.stream()
                .collect(Collectors.toMap(register -> register.site().siteId(), register -> register));
    }

    private void check(SitePlan.Retirement retirement, Draft site, Set<UUID> retired, Problems problems) {
        retired.add(retirement.id());
        if (retired.size() > MAX_RETIREMENTS) {
            problems.addOnce(Place.NOWHERE, null, Message.of("import_too_many_retirements", MAX_RETIREMENTS));
        } else if (retirement.part() == RegisterPart.SITE
                && !orders.awaitingVisitAt(site.id()).isEmpty()) {
            site.refuse(RegisterColumn.SITE_RETIREMENT, Message.of("retirement_open_orders"), problems);
        }
    }
}
