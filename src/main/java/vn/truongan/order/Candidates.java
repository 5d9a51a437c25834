package vn.truongan.order;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import vn.truongan.site.Sites;
import vn.truongan.storage.Condition;
import vn.truongan.storage.Lists;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Refusal;
import vn.truongan.time.PortalClock;

/** Finds the caller's sites for a batch of orders, the soonest due first. */
@ApplicationScoped
@Transactional
class Candidates {

    private static final String SELECTION = """
            select s.id, s.name, s.address, s.province, t.exposure, t.declared,
                   case when s.retiredOn is not null or t.exposure = INACTIVE then true else false end,
                   case when exists (from MeasurementOrder o where o.siteId = s.id and %s)
                        then true else false end,
                   t.nextDueOn
            from Site s
                join SiteStatus t on t.siteId = s.id
                join Organisation e on e.id = s.employerId
            """.formatted(Orders.IN_GOOD_HANDS.hql());

    /** A statement takes only so many parameters. */
    private static final int IDS_AT_ONCE = 5000;

    private final Lists lists;
    private final Tenant tenant;
    private final PortalClock clock;

    Candidates(Lists lists, Tenant tenant, PortalClock clock) {
        this.lists = lists;
        this.tenant = tenant;
        this.clock = clock;
    }

    Slice<Candidate> matching(BatchFilter filter, Paging paging) {
        return slice(filter.holdsOn(clock.today()), paging);
    }

    /** One that is not the caller's makes the whole request not found. */
    List<Candidate> listed(List<UUID> ids) {
        List<Candidate> found = new ArrayList<>();
        for (int start = 0; start < ids.size(); start += IDS_AT_ONCE) {
            List<UUID> some = ids.subList(start, Math.min(ids.size(), start + IDS_AT_ONCE));
            found.addAll(
                    slice(Condition.of("s.id in :ids", "ids", some), Paging.ALL).items());
        }
        if (found.size() < ids.size()) {
            throw Refusal.notFound();
        }
        return found;
    }

    private Slice<Candidate> slice(Condition where, Paging paging) {
        Caller employer = tenant.caller().requireWriter(OrganisationKind.EMPLOYER);
        return lists.slice(
                Candidate.class, SELECTION, Sites.inCareOf(employer).and(where), "t.nextDueOn, s.search, s.id", paging);
    }
}
