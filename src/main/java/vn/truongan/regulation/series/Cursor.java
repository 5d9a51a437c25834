package vn.truongan.regulation.series;

import java.util.ArrayList;
import java.util.List;

/** A place in a track, and the value that the track holds there. Cursors are ordered by their next sample. */
final class Cursor implements Comparable<Cursor> {

    private final Track track;
    private final List<Cursor> group;
    private final RunningSum total;
    private int next;
    private double held;
    private boolean holding;

    private Cursor(Track track, List<Cursor> group, RunningSum total) {
        this.track = track;
        this.group = group;
        this.total = total;
    }

    /** Cursors that keep the largest of their held values added to the total. */
    static List<Cursor> group(List<Track> tracks, RunningSum total) {
        List<Cursor> group = new ArrayList<>();
        tracks.forEach(track -> group.add(new Cursor(track, group, total)));
        group.forEach(Cursor::release);
        return group;
    }

    Log log() {
        return track.log();
    }

    int index() {
        return next;
    }

    boolean hasNext() {
        return next < log().size();
    }

    boolean isHolding() {
        return holding;
    }

    /** Holds the next sample, or the highest of several at one instant. */
    void advance() {
        int first = next;
        double highest = 0;
        do {
            highest = Math.max(highest, log().value(next++));
        } while (hasNext() && log().nanosBetween(first, log(), next) == 0);
        holding = true;
        hold(highest);
    }

    void release() {
        holding = false;
        hold(track.idle());
    }

    @Override
    public int compareTo(Cursor other) {
        return Double.compare(other.log().nanosBetween(other.next, log(), next), 0);
    }

    private void hold(double value) {
        total.add(-largestInGroup());
        held = value / track.divisor();
        total.add(largestInGroup());
    }

    private double largestInGroup() {
        double largest = 0;
        for (int i = 0; i < group.size(); i++) {
            largest = Math.max(largest, group.get(i).held);
        }
        return largest;
    }
}
