package vn.truongan.disclosure;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.province.Province;
import vn.truongan.site.SiteView;
import vn.truongan.site.Sites;
import vn.truongan.storage.Condition;
import vn.truongan.storage.Lists;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Refusal;
import vn.truongan.web.ListRequest;

/** Finds disclosures, among those at sites in the caller's care. The latest come first. */
@ApplicationScoped
@Transactional
public class Disclosures {
    private static final String SELECTION = """
            select d.id, d.employerId, d.siteId, s.name, d.surveyId, v.measuredOn, v.verdict, v.state,
                case when v.labId = v.employerId then true else false end,
                d.toldOn, d.method, d.workers, d.note, d.recordedBy, d.recordedAt, d.voidReason
            from Disclosure d join Site s on s.id = d.siteId join Survey v on v.id = d.surveyId
            """;

    private final Lists lists;
    private final Tenant tenant;

    Disclosures(Lists lists, Tenant tenant) {
        this.lists = lists;
        this.tenant = tenant;
    }

    public Slice<DisclosureView> at(UUID siteId, Paging paging) {
        return slice(Condition.of("d.siteId = :site", "site", siteId), paging);
    }

    DisclosureView find(UUID id) {
        return slice(Condition.of("d.id = :id", "id", id), Paging.ALL).items().stream()
                .findFirst()
                .orElseThrow(Refusal::notFound);
    }

    Slice<DisclosureView> ofBatch(UUID batchId, Paging paging) {
        return slice(Condition.of("d.batchId = :batch", "batch", batchId), paging);
    }

    /** By the search and the filters in the list's address. */
    Slice<DisclosureView> search(@Nullable SiteView site, ListRequest list, Paging paging) {
        Province province = list.filter("province", Province::find);
        return slice(
                Condition.search("concat(d.search, ' ', s.search)", list.search())
                        .and("d.siteId = :site", "site", site == null ? null : site.siteId())
                        .and("d.method = :method", "method", list.filter("method", DisclosureMethod.class))
                        .and("s.province = :province", "province", province == null ? null : province.code()),
                paging);
    }

    private Slice<DisclosureView> slice(Condition where, Paging paging) {
        return lists.slice(
                DisclosureView.class,
                SELECTION,
                Sites.inCareOf(tenant.caller()).and(where),
                "d.toldOn desc, d.recordedAt desc, s.search, v.measuredOn desc, d.id",
                paging);
    }
}
