package vn.truongan.disclosure;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vn.truongan.status.Exposure;
import vn.truongan.status.Schedule;
import vn.truongan.status.SiteState;
import vn.truongan.text.Message;

/**
 * A site's present status, for its workers.
 *
 * @param lines all its active points, worst first
 * @param room how many of them are printed
 */
record WallNotice(SiteState state, LocalDate today, List<WallLine> lines, int room) {
    static WallNotice of(SiteState state, LocalDate today) {
        List<WallLine> lines = state.activePoints().stream()
                .map(point -> WallLine.of(point, today))
                .sorted(Comparator.comparing(WallLine::grade)
                        .thenComparing(WallLine::minutes, Comparator.nullsLast(Comparator.naturalOrder())))
                .toList();
        return new WallNotice(state, today, lines, lines.size());
    }

    WallNotice withRoomFor(int rows) {
        return new WallNotice(state, today, lines, Math.min(rows, lines.size()));
    }

    public List<WallLine> printed() {
        return lines.subList(0, room);
    }

    /** How many points of each grade found no room. */
    public List<Message> leftOut() {
        return lines.subList(room, lines.size()).stream()
                .collect(Collectors.groupingBy(WallLine::grade, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(group -> Message.of("wall_count", group.getValue(), group.getKey()))
                .toList();
    }

    /** The worst come first, so the first that found no room speaks for them all. */
    public boolean leavesOutAWarning() {
        return room < lines.size() && lines.get(room).grade() != WallGrade.WITHIN_LIMITS;
    }

    public Message headline() {
        return switch (state.exposure()) {
            case EXCEEDED -> Message.of("wall_exceeded", state.count(Exposure.EXCEEDED), lines.size());
            case INCONCLUSIVE -> Message.of("wall_inconclusive", state.count(Exposure.INCONCLUSIVE), lines.size());
            case NOT_MEASURED -> Message.of("wall_not_measured");
            case INACTIVE -> Message.of("wall_inactive");
            case COMPLIANT -> isOverdue() ? Message.of("wall_lapsed") : Message.of("wall_compliant", lines.size());
        };
    }

    public boolean warns() {
        return state.exposure() == Exposure.EXCEEDED;
    }

    /** The paper stays on the wall, so it has to say itself when it stops being true. */
    public @Nullable Message validity() {
        LocalDate dueOn = state.nextDueOn();
        if (dueOn == null) {
            return null;
        }
        return isOverdue() ? Message.of("wall_overdue", dueOn) : Message.of("wall_valid_until", dueOn);
    }

    public boolean restsOnEmployersWord() {
        return state.isDeclared();
    }

    private boolean isOverdue() {
        return Schedule.ofAny(state.nextDueOn(), today) == Schedule.OVERDUE;
    }
}
