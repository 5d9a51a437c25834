package vn.truongan.action;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vn.truongan.attachment.AttachmentView;
import vn.truongan.attachment.Attachments;
import vn.truongan.attachment.Purpose;
import vn.truongan.audit.AtSite;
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

/** Finds actions, among those at sites in the caller's care. */
@ApplicationScoped
@Transactional
public class Actions {

    private static final String FROM = """
            from CorrectiveAction a left join Site s on s.id = a.siteId left join Point p on p.id = a.pointId
            """;
    private static final String SELECTION = "select a, s.name, p.name " + FROM;
    private static final String URGENT_FIRST = "a.stage, a.dueOn, a.openedOn desc, a.siteId, p.recorded, a.id";

    private record Row(CorrectiveAction action, String siteName, String pointName) {

        ActionView on(LocalDate today) {
            return action.view(siteName, pointName, today);
        }
    }

    private final Lists lists;
    private final Sequencer sequencer;
    private final Tenant tenant;
    private final EntryRecords entries;
    private final Attachments attachments;
    private final PortalClock clock;

    Actions(
            Lists lists,
            Sequencer sequencer,
            Tenant tenant,
            EntryRecords entries,
            Attachments attachments,
            PortalClock clock) {
        this.lists = lists;
        this.sequencer = sequencer;
        this.tenant = tenant;
        this.entries = entries;
        this.attachments = attachments;
        this.clock = clock;
    }

    public ActionView find(UUID id) {
        return lists.one(Row.class, SELECTION, withId(id))
                .orElseThrow(Refusal::notFound)
                .on(clock.today());
    }

    public ActionFile fileOf(ActionView action) {
        return filesOf(action, List.of(action)).get(0);
    }

    /** Of actions at one site, in three queries however many they are. */
    public List<ActionFile> filesOf(AtSite site, List<ActionView> actions) {
        Map<UUID, List<ActionEntry>> done = entries.at(site);
        Map<UUID, ActionPlan> plans = lists
                .slice(
                        ActionPlan.class,
                        "from ActionPlan p",
                        Condition.of("p.siteId = :site", "site", site.siteId()),
                        "p.actionId",
                        Paging.ALL)
                .items()
                .stream()
                .collect(Collectors.toMap(ActionPlan::actionId, plan -> plan));
        Map<UUID, List<AttachmentView>> evidence =
                attachments.search(site, "", Purpose.EVIDENCE, Paging.ALL).items().stream()
                        .collect(Collectors.groupingBy(AttachmentView::subjectId));
        return actions.stream()
                .map(action -> {
                    ActionPlan plan = plans.get(action.id());
                    return new ActionFile(
                            action,
                            plan == null ? null : plan.with(action.fixBy()),
                            plan == null ? 0 : plan.version(),
                            done.getOrDefault(action.id(), List.of()).stream()
                                    .map(ActionEntry::view)
                                    .toList(),
                            evidence.getOrDefault(action.id(), List.of()));
                })
                .toList();
    }

    public Slice<ActionView> at(UUID siteId, Paging paging) {
        return slice(Condition.of("a.siteId = :site", "site", siteId), paging);
    }

    public Slice<ActionView> unfinished(Paging paging) {
        return slice(Condition.of("a.stage < 2"), paging);
    }

    public Slice<ActionView> search(
            String words, @Nullable ActionState state, @Nullable ActionNeed need, Paging paging) {
        return slice(
                Condition.search("concat(s.search, ' ', p.search)", words)
                        .and("a.state = :state", "state", state)
                        .and(need == null ? Condition.ALWAYS : need.holdsOn(clock.today())),
                paging);
    }

    ActionView findForChange(UUID id) {
        SiteRef site = lists.one(SiteRef.class, "select a.employerId, a.siteId " + FROM, withId(id))
                .orElseThrow(Refusal::notFound);
        tenant.caller().requireWriter(OrganisationKind.EMPLOYER);
        sequencer.takeTurnAt(site.employerId(), site.siteId());
        return find(id);
    }

    private Slice<ActionView> slice(Condition where, Paging paging) {
        return lists.slice(Row.class, SELECTION, reach().and(where), URGENT_FIRST, paging)
                .map(row -> row.on(clock.today()));
    }

    private Condition withId(UUID id) {
        return reach().and("a.id = :id", "id", id);
    }

    private Condition reach() {
        return Sites.inCareOf(tenant.caller(), "a");
    }
}
