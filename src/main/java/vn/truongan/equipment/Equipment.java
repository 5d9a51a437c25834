package vn.truongan.equipment;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.SiteRef;
import vn.truongan.site.Sites;
import vn.truongan.storage.Condition;
import vn.truongan.storage.Lists;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Sequencer;
import vn.truongan.storage.Slice;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Refusal;
import vn.truongan.time.PortalClock;

/** Finds equipment, among that at sites in the caller's care. */
@ApplicationScoped
@Transactional
public class Equipment {
    static final Condition REPLACEABLE = Condition.of(
            "q.state = IN_USE and q.siteId not in (select gone.id from Site gone where gone.retiredOn is not null)");

    private static final String FROM = "from EquipmentIssue q left join Site s on s.id = q.siteId";
    private static final String SELECTION = "select q, s.name, s.retiredOn " + FROM;
    private static final String DUE_FIRST = """
            case q.state when IN_USE then 0 else 1 end, q.endedOn desc, q.replaceBy, s.search, q.search, q.id
            """;

    /** The same order among what is in use, in a form that an index gives. */
    private static final String DUE_IN_USE_FIRST = "q.replaceBy, s.search, q.search, q.id";

    private record Row(
            EquipmentIssue issue, String siteName, @Nullable LocalDate siteRetiredOn) {
        EquipmentView on(LocalDate today) {
            return issue.view(siteName, siteRetiredOn == null, today);
        }
    }

    private final Lists lists;
    private final Sequencer sequencer;
    private final Tenant tenant;
    private final PortalClock clock;

    Equipment(Lists lists, Sequencer sequencer, Tenant tenant, PortalClock clock) {
        this.lists = lists;
        this.sequencer = sequencer;
        this.tenant = tenant;
        this.clock = clock;
    }

    /** What is in use comes first, by its date of replacement. */
    public Slice<EquipmentView> at(UUID siteId, Paging paging) {
        return slice(Condition.of("q.siteId = :site", "site", siteId), DUE_FIRST, paging);
    }

    EquipmentView find(UUID id) {
        return findAll(Set.of(id)).get(0);
    }

    List<EquipmentView> findAll(Set<UUID> ids) {
        List<EquipmentView> found = slice(Condition.of("q.id in :ids", "ids", ids), DUE_FIRST, Paging.ALL)
                .items();
        if (found.size() < ids.size()) {
            throw Refusal.notFound();
        }
        return found;
    }

    /** For its employer to change, once other changes to its site have ended. */
    EquipmentView findForChange(UUID id) {
        SiteRef site = lists.one(
                        SiteRef.class, "select q.employerId, q.siteId " + FROM, reach().and("q.id = :id", "id", id))
                .orElseThrow(Refusal::notFound);
        tenant.caller().requireWriter(OrganisationKind.EMPLOYER);
        sequencer.takeTurnAt(site.employerId(), site.siteId());
        return find(id);
    }

    Slice<EquipmentView> search(EquipmentFilter filter, Paging paging) {
        return slice(filter.holdsOn(clock.today()), filter.schedule() == null ? DUE_FIRST : DUE_IN_USE_FIRST, paging);
    }

    Slice<EquipmentView> replaceable(EquipmentFilter filter, Paging paging) {
        return slice(filter.holdsOn(clock.today()).and(REPLACEABLE), DUE_FIRST, paging);
    }

    /** Site by site, and without what was entered by mistake. */
    Slice<EquipmentView> toSignFor(EquipmentFilter filter, Paging paging) {
        return slice(
                filter.holdsOn(clock.today()).and(Condition.of("q.state <> VOIDED")),
                "s.search, s.id, q.issuedOn, q.search, q.id",
                paging);
    }

    private Slice<EquipmentView> slice(Condition where, String order, Paging paging) {
        return lists.slice(Row.class, SELECTION, reach().and(where), order, paging)
                .map(row -> row.on(clock.today()));
    }

    private Condition reach() {
        return Sites.inCareOf(tenant.caller(), "q");
    }
}
