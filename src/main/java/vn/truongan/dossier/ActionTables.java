package vn.truongan.dossier;

import static vn.truongan.dossier.Table.column;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.stream.Stream;
import vn.truongan.action.ActionFile;
import vn.truongan.action.ActionView;
import vn.truongan.action.Actions;
import vn.truongan.action.Plan;
import vn.truongan.attachment.AttachmentView;
import vn.truongan.site.SiteView;
import vn.truongan.status.Schedule;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.text.Message;

@ApplicationScoped
class ActionTables {
    private static final Paging ACTIONS = Paging.first(100);

    private final Actions actions;

    ActionTables(Actions actions) {
        this.actions = actions;
    }

    /** A list of them all, then what was done about each. */
    List<Table> at(SiteView site) {
        Slice<ActionView> latest = actions.at(site.siteId(), ACTIONS);
        Table list = Table.of(
                latest,
                List.of(
                        column(
                                "term_point",
                                26,
                                action -> Cell.of(action.pointName(), Message.of("action_since", action.openedOn()))
                                        .linkedTo("/actions/" + action.id())),
                        column(
                                "action_why",
                                44,
                                action -> Cell.of(action.finding().reason())),
                        column("term_state", 30, ActionTables::state)));
        Stream<Table> work = actions.filesOf(site, latest.items()).stream()
                .filter(file -> file.plan() != null || !file.entries().isEmpty())
                .map(ActionTables::work);
        return Stream.concat(Stream.of(list.wholeAt("/actions")), work).toList();
    }

    private static Cell state(ActionView action) {
        return Cell.status(
                action.state(),
                action.declared(),
                action.needsProtection() ? Message.of("action_unprotected") : null,
                action.dueOn() == null ? null : Message.of("task_due", action.dueOn()),
                action.overdue() ? Schedule.OVERDUE : null,
                action.closedOn());
    }

    private static Table work(ActionFile file) {
        Plan plan = file.plan();
        List<String> evidence =
                file.evidence().stream().map(AttachmentView::name).toList();
        return Table.of(
                        file.entries(),
                        List.of(
                                column("step_field_doneOn", 18, entry -> Cell.of(entry.doneOn(), entry.recordedBy())),
                                column(
                                        "review_kind",
                                        26,
                                        entry -> Cell.of(
                                                entry.kind(),
                                                entry.workers() == null
                                                        ? null
                                                        : Message.of("point_workers", entry.workers()))),
                                column("review_field_text", 56, entry -> Cell.of(entry.description()))))
                .titled(
                        Message.of(
                                "dossier_action",
                                file.action().pointName(),
                                file.action().openedOn()),
                        plan == null
                                ? null
                                : Message.of(
                                        "dossier_plan", plan.cause(), plan.lastingFix(), plan.assignee(), plan.fixBy()),
                        evidence.isEmpty() ? null : Message.of("dossier_evidence", evidence));
    }
}
