package vn.truongan.declaration;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;
import vn.truongan.audit.AtSite;
import vn.truongan.site.Sites;
import vn.truongan.status.Fact;
import vn.truongan.status.FactSource;
import vn.truongan.storage.Condition;
import vn.truongan.storage.Lists;
import vn.truongan.storage.Paging;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Refusal;

/** Finds declarations, among those at sites in the caller's care, and tells the replay of them. */
@ApplicationScoped
@Transactional
public class Declarations implements FactSource {
    private final Lists lists;
    private final Tenant tenant;

    Declarations(Lists lists, Tenant tenant) {
        this.lists = lists;
        this.tenant = tenant;
    }

    public DeclarationView find(UUID id) {
        return lists.one(Declaration.class, "select d from Declaration d join Site s on s.id = d.siteId", withId(id))
                .orElseThrow(Refusal::notFound)
                .view();
    }

    /** Latest first. */
    public List<DeclarationView> at(AtSite site) {
        return all(site).stream().map(Declaration::view).toList();
    }

    @Override
    public List<Fact> factsAt(AtSite site) {
        return all(site).stream().flatMap(Declaration::facts).toList();
    }

    /** Loads no declaration, so that one can be read afresh once the site's turn has come. */
    UUID siteOf(UUID id) {
        return lists.one(UUID.class, "select d.siteId from Declaration d join Site s on s.id = d.siteId", withId(id))
                .orElseThrow(Refusal::notFound);
    }

    private List<Declaration> all(AtSite site) {
        return lists.slice(
                        Declaration.class,
                        "from Declaration d",
                        Condition.of("d.siteId = :site", "site", site.siteId()),
                        "d.recorded desc",
                        Paging.ALL)
                .items();
    }

    private Condition withId(UUID id) {
        return Sites.inCareOf(tenant.caller()).and("d.id = :id", "id", id);
    }
}
