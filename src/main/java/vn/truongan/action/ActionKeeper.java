package vn.truongan.action;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.site.PointView;
import vn.truongan.site.SiteView;
import vn.truongan.status.Exceedance;
import vn.truongan.status.PointState;
import vn.truongan.status.SiteState;
import vn.truongan.time.PortalClock;

/** Keeps one action for each exceedance that a replay finds, in the replay's own transaction. */
@ApplicationScoped
class ActionKeeper {

    private final ActionRecords actions;
    private final EventLog events;
    private final PortalClock clock;
    private final EntryRecords entries;

    ActionKeeper(ActionRecords actions, EventLog events, PortalClock clock, EntryRecords entries) {
        this.actions = actions;
        this.events = events;
        this.clock = clock;
        this.entries = entries;
    }

    void follow(@Observes SiteState site) {
        Map<UUID, List<CorrectiveAction>> unclaimed = actions.at(site.site());
        Map<UUID, List<ActionEntry>> steps = entries.stepsAt(site.site());
        for (PointState point : site.points()) {
            follow(site.site(), point, unclaimed.getOrDefault(point.point().id(), new ArrayList<>()), steps);
        }
        unclaimed.values().stream()
                .flatMap(List::stream)
                .filter(action -> action.state() != ActionState.CANCELLED)
                .forEach(groundless -> {
                    groundless.cancel(clock.today());
                    events.record(site.site(), EventKind.ACTION_CANCELLED.of(groundless.id(), groundless.pointName()));
                });
    }

    /** Latest first, so that where exceedances merge or split, the action being worked on stays the current one. */
    private void follow(
            SiteView site, PointState point, List<CorrectiveAction> unclaimed, Map<UUID, List<ActionEntry>> steps) {
        String label = point.point().name();
        for (int i = point.exceedances().size() - 1; i >= 0; i--) {
            Exceedance exceedance = point.exceedances().get(i);
            CorrectiveAction action = unclaimed.stream()
                    .filter(candidate -> candidate.isFor(exceedance))
                    .findFirst()
                    .orElseGet(() -> open(site, point.point(), exceedance));
            unclaimed.remove(action);

            ActionState before = action.state();
            action.follow(exceedance, steps.getOrDefault(action.id(), List.of()), clock.today());
            transition(before, action.state()).ifPresent(kind -> events.record(site, kind.of(action.id(), label)));
        }
    }

    private CorrectiveAction open(SiteView site, PointView point, Exceedance exceedance) {
        CorrectiveAction action =
                new CorrectiveAction(site, point.id(), new Exceedance(exceedance.findings(), null), clock.today());
        actions.persist(action);
        events.record(site, EventKind.ACTION_OPENED.of(action.id(), point.name()));
        return action;
    }

    private static Optional<EventKind> transition(ActionState before, ActionState after) {
        if (before == after) {
            return Optional.empty();
        }
        if (after == ActionState.CLOSED) {
            return Optional.of(EventKind.ACTION_CLOSED);
        }
        boolean reopened = !before.isUnfinished() || after == ActionState.OPEN;
        return reopened ? Optional.of(EventKind.ACTION_REOPENED) : Optional.empty();
    }
}
