package vn.truongan.regulation.series;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Merges tracks into runs of their sum. Within a group of tracks the largest counts; groups are added.
 *
 * <p>Each sample changes only its own group's part of the sum, so the work does not multiply samples or runs by tracks.
 */
public final class Runs {

    private final RunningSum total = new RunningSum();
    private final PriorityQueue<Cursor> waiting = new PriorityQueue<>();
    private final double windowNanos;

    // Runs are read one at a time, so they share these buffers.
    private final double[] offsets;
    private final double[] sums;

    private Runs(Collection<List<Track>> groups, Duration window) {
        groups.stream()
                .flatMap(tracks -> Cursor.group(tracks, total).stream())
                .filter(Cursor::hasNext)
                .forEachOrdered(waiting::add);
        int samples = waiting.stream().mapToInt(cursor -> cursor.log().size()).sum();
        windowNanos = (double) window.toNanos();
        offsets = new double[samples + 1];
        sums = new double[samples];
    }

    /** The worst window of each run, in order of time. A pause longer than the window starts a new run. */
    public static List<Stretch> worstWindows(Collection<List<Track>> groups, Duration window) {
        Runs runs = new Runs(groups, window);
        List<Stretch> worst = new ArrayList<>();
        while (!runs.waiting.isEmpty()) {
            worst.add(runs.next().worstWindow(runs.windowNanos));
        }
        return worst;
    }

    /** The sum from each instant to the next, in order of time. */
    public static List<Stretch> steps(Collection<List<Track>> groups, Duration window) {
        Runs runs = new Runs(groups, window);
        List<Stretch> steps = new ArrayList<>();
        while (!runs.waiting.isEmpty()) {
            steps.addAll(runs.next().steps());
        }
        return steps;
    }

    private Run next() {
        Log firstLog = waiting.element().log();
        int first = waiting.element().index();
        List<Cursor> holding = new ArrayList<>();
        int last = 0;
        while (!waiting.isEmpty()) {
            Cursor cursor = waiting.element();
            double offset = firstLog.nanosBetween(first, cursor.log(), cursor.index());
            if (offset - offsets[last] > windowNanos) {
                break;
            }
            if (offset > offsets[last]) {
                offsets[++last] = offset;
            }
            if (!cursor.isHolding()) {
                holding.add(cursor);
            }
            advanceEarliest();
            sums[last] = total.value();
        }
        holding.forEach(Cursor::release);
        return Run.of(firstLog.time(first), offsets, sums, last + 1);
    }

    private void advanceEarliest() {
        Cursor cursor = waiting.remove();
        cursor.advance();
        if (cursor.hasNext()) {
            waiting.add(cursor);
        }
    }
}
