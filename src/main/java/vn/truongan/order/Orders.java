package vn.truongan.order;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.SiteRef;
import vn.truongan.organisation.Eligibility;
import vn.truongan.storage.Condition;
import vn.truongan.storage.Lists;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Sequencer;
import vn.truongan.storage.Slice;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Standing;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Refusal;

/** Finds orders, among those that the caller placed or received. */
@ApplicationScoped
@Transactional
public class Orders {

    private static final String FROM = "from MeasurementOrder o";
    private static final String WITH_PARTIES = """
        select o, e.name, e.standing, l.eligibility
        from MeasurementOrder o
        left join Organisation e on e.id = o.employerId
        left join Organisation l on l.id = o.labId
        """;

    /** An order that awaits its visit from a lab that may not issue results. */
    static final Condition STRANDED = Condition.of("""
        o.state in (REQUESTED, ACCEPTED)
        and o.labId not in (select b.id from Organisation b where b.eligibility = ELIGIBLE)
        """);

    /** One that awaits its visit from a lab that may, so that its site needs no other. */
    static final Condition IN_GOOD_HANDS = STRANDED.within("o.state in (REQUESTED, ACCEPTED) and not %s");

    private record Row(
            MeasurementOrder order,
            @Nullable String employerName,
            @Nullable Standing employer,
            @Nullable Eligibility lab) {

        OrderView view() {
            return order.view(employerName, employer, lab);
        }
    }

    private final Lists lists;
    private final Sequencer sequencer;
    private final Tenant tenant;

    Orders(Lists lists, Sequencer sequencer, Tenant tenant) {
        this.lists = lists;
        this.sequencer = sequencer;
        this.tenant = tenant;
    }

    public OrderView find(UUID id) {
        return lists.one(Row.class, WITH_PARTIES, withId(id))
                .orElseThrow(Refusal::notFound)
                .view();
    }

    /** The order, once other changes to its site have ended. Later ones wait until this transaction ends. */
    public OrderView findForChange(UUID id) {
        SiteRef site = lists.one(SiteRef.class, "select o.employerId, o.siteId " + FROM, withId(id))
                .orElseThrow(Refusal::notFound);
        sequencer.takeTurnAt(site.employerId(), site.siteId());
        return find(id);
    }

    public Slice<OrderView> search(String words, @Nullable OrderState state, Paging paging) {
        return slice(
                Condition.search("o.search", words).and("o.state = :state", "state", state),
                "o.plannedOn desc",
                paging);
    }

    /** Soonest first. */
    public Slice<OrderView> open(Paging paging) {
        return slice(isOpen(), "o.plannedOn", paging);
    }

    /** Those that wait for a lab which may not issue results, soonest first. */
    public Slice<OrderView> stranded(Paging paging) {
        // There are seldom any, which an index alone can tell.
        return lists.count(FROM, reach().and(STRANDED)) == 0
                ? Slice.of(List.of(), paging)
                : slice(STRANDED, "o.plannedOn", paging);
    }

    public List<OrderView> awaitingVisitAt(UUID siteId) {
        return slice(
                        Condition.of("o.state in (REQUESTED, ACCEPTED)").and("o.siteId = :site", "site", siteId),
                        "o.plannedOn",
                        Paging.ALL)
                .items();
    }

    private Slice<OrderView> slice(Condition where, String order, Paging paging) {
        return lists.slice(Row.class, WITH_PARTIES, reach().and(where), order + ", o.placedAt, o.id", paging)
                .map(Row::view);
    }

    private static Condition isOpen() {
        return Condition.of("o.state in (REQUESTED, ACCEPTED, REVISING)");
    }

    private Condition withId(UUID id) {
        return reach().and("o.id = :id", "id", id);
    }

    private Condition reach() {
        Caller caller = tenant.caller();
        String party = caller.is(OrganisationKind.LAB) ? "o.labId" : "o.employerId";
        return Condition.of(party + " = :caller", "caller", caller.organisationId());
    }
}
