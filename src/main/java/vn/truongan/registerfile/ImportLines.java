package vn.truongan.registerfile;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import vn.truongan.site.RegisterPart;
import vn.truongan.storage.Condition;
import vn.truongan.storage.Lists;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.tenancy.Tenant;
import vn.truongan.web.ListRequest;

/** The changes of each preview. Records that are left alone, with no caution, are only counted. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class ImportLines {

    record Filter(
            String words,
            @Nullable ImportOutcome outcome,
            @Nullable RegisterPart part,
            @Nullable Caution caution) {

        static Filter of(ListRequest list) {
            return new Filter(
                    list.search(),
                    list.filter("outcome", ImportOutcome.class),
                    list.filter("part", RegisterPart.class),
                    list.filter("caution", Caution.class));
        }
    }

    private final Session session;
    private final Lists lists;
    private final Tenant tenant;

    ImportLines(Session session, Lists lists, Tenant tenant) {
        this.session = session;
        this.lists = lists;
        this.tenant = tenant;
    }

    /** Drops the import's lines, and gives what takes its new ones. */
    Consumer<List<SitePlan>> replacing(UUID importId) {
        session.createNativeMutationQuery("delete from import_line where import_id = :id")
                .setParameter("id", importId)
                .executeUpdate();
        UUID employerId = tenant.caller().organisationId();
        AtomicInteger number = new AtomicInteger();
        return plans -> plans.stream()
                .flatMap(plan -> plan.changes().stream())
                .filter(PlannedChange::deservesALine)
                .forEach(change -> session.persist(
                        new ImportLine(new ImportLine.Key(importId, number.incrementAndGet()), employerId, change)));
    }

    Slice<PlannedChange> search(UUID importId, Filter filter, Paging paging) {
        Condition where = Condition.of("l.id.importId = :id", "id", importId)
                .and(Condition.search("l.search", filter.words()))
                .and("l.outcome = :outcome", "outcome", filter.outcome())
                .and("l.part = :part", "part", filter.part())
                .and(
                        "position(:caution in l.cautions) > 0",
                        "caution",
                        filter.caution() == null ? null : ImportLine.tag(filter.caution()));
        return lists.slice(
                PlannedChange.class, "select l.change from ImportLine l", where, "l.urgency desc, l.id.number", paging);
    }
}
