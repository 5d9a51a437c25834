package vn.truongan.action;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.site.Sites;
import vn.truongan.storage.Condition;
import vn.truongan.storage.Lists;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Sequencer;
import vn.truongan.storage.Slice;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Refusal;

/** Finds actions, among those at sites in the caller's care. */
@ApplicationScoped
@Transactional
public class Actions {

    private static final String FROM = """
            from CorrectiveAction a join Site s on s.id = a.siteId join Point p on p.id = a.pointId
            """;
    private static final String SELECTION = "select a, s.name, p.name " + FROM;
    private static final String URGENT_FIRST = """
            case a.state when OPEN then 0 when AWAITING_MEASUREMENT then 1 else 2 end, a.openedOn desc, p.recorded, a.id
            """;

    private record Row(CorrectiveAction action, String siteName, String pointName) {

        ActionView view() {
            return action.view(siteName, pointName);
        }
    }

    private final Lists lists;
    private final FixRecords fixes;
    private final Sequencer sequencer;
    private final Tenant tenant;

    Actions(Lists lists, FixRecords fixes, Sequencer sequencer, Tenant tenant) {
        this.lists = lists;
        this.fixes = fixes;
        this.sequencer = sequencer;
        this.tenant = tenant;
    }

    public ActionView find(UUID id) {
        return lists.one(Row.class, SELECTION, withId(id))
                .orElseThrow(Refusal::notFound)
                .view();
    }

    public List<FixView> fixesOf(ActionView action) {
        return fixes.of(action).stream().map(Fix::view).toList();
    }

    public Slice<ActionView> at(UUID siteId, Paging paging) {
        return slice(Condition.of("a.siteId = :site", "site", siteId), paging);
    }

    public Slice<ActionView> unfinished(Paging paging) {
        return slice(Condition.of("a.state in :unfinished", "unfinished", ActionState.UNFINISHED), paging);
    }

    public Slice<ActionView> search(String words, @Nullable ActionState state, Paging paging) {
        return slice(
                Condition.search("concat(s.search, ' ', p.search)", words).and("a.state = :state", "state", state),
                paging);
    }

    ActionView findForChange(UUID id) {
        sequencer.takeTurnOn(
                lists.one(UUID.class, "select a.siteId " + FROM, withId(id)).orElseThrow(Refusal::notFound));
        return find(id);
    }

    private Slice<ActionView> slice(Condition where, Paging paging) {
        return lists.slice(Row.class, SELECTION, Sites.inCareOf(tenant.caller()).and(where), URGENT_FIRST, paging)
                .map(Row::view);
    }

    private Condition withId(UUID id) {
        return Sites.inCareOf(tenant.caller()).and("a.id = :id", "id", id);
    }
}
