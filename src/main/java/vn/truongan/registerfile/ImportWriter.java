package vn.truongan.registerfile;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import vn.truongan.declaration.Retirements;
import vn.truongan.input.Fields;
import vn.truongan.site.RegisterEdits;
import vn.truongan.status.Statuses;

/** Carries plans out, through the use cases that the forms use. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class ImportWriter {

    private final RegisterEdits edits;
    private final Statuses statuses;
    private final Retirements retirements;
    private final Batches batches;

    ImportWriter(RegisterEdits edits, Statuses statuses, Retirements retirements, Batches batches) {
        this.edits = edits;
        this.statuses = statuses;
        this.retirements = retirements;
        this.batches = batches;
    }

    void write(List<SitePlan> plans) {
        for (SitePlan plan : plans) {
            if (plan.registered() != null && plan.edit() != null) {
                edits.apply(plan.registered(), plan.edit());
                batches.release();
            }
            for (SitePlan.Retirement retirement : plan.retirements()) {
                retirements.retire(
                        retirement.siteId(),
                        retirement.part(),
                        retirement.id(),
                        Fields.of(Map.of("reason", retirement.reason())));
                batches.release();
            }
        }
        edits.register(plans.stream()
                        .filter(plan -> plan.registered() == null)
                        .map(plan -> requireNonNull(plan.edit()))
                        .toList())
                .forEach(statuses::begin);
    }
}
