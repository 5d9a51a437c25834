package vn.truongan.oversight;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import vn.truongan.organisation.Organisations;
import vn.truongan.province.Province;
import vn.truongan.site.SiteMoved;
import vn.truongan.status.Exposure;
import vn.truongan.status.SiteSummaries;
import vn.truongan.storage.Condition;
import vn.truongan.storage.Lists;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.time.PortalClock;

/** A site cannot leave an authority's sight unnoticed: both provinces keep a line of the move. */
@ApplicationScoped
@Transactional
public class SiteMoves {
    /** The names and the exposure are those of that day. */
    public record Move(
            String siteName, String employerName, Province from, Province to, Exposure exposure, Instant movedAt) {}

    private final Session session;
    private final Lists lists;
    private final SiteSummaries sites;
    private final Organisations organisations;
    private final Tenant tenant;
    private final PortalClock clock;

    SiteMoves(
            Session session,
            Lists lists,
            SiteSummaries sites,
            Organisations organisations,
            Tenant tenant,
            PortalClock clock) {
        this.session = session;
        this.lists = lists;
        this.sites = sites;
        this.organisations = organisations;
        this.tenant = tenant;
        this.clock = clock;
    }

    void record(@Observes SiteMoved move) {
        session.persist(new SiteMove(move, sites.find(move.site().siteId()).exposure(), clock.now()));
    }

    /** Into or out of the caller's provinces, latest first. */
    Slice<Move> search(String words, @Nullable Instant since, Paging paging) {
        tenant.caller().require(OrganisationKind.AUTHORITY);
        List<String> provinces =
                organisations.jurisdiction().stream().map(Province::code).toList();
        Condition where = Condition.of(
                        "m.fromProvince in :provinces or m.toProvince in :provinces", "provinces", provinces)
                .and(Condition.search("m.search", words))
                .and("m.movedAt >= :since", "since", since);
        return lists.slice(SiteMove.class, "from SiteMove m", where, "m.movedAt desc, m.id", paging)
                .map(SiteMove::view);
    }
}
