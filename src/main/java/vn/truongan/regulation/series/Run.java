package vn.truongan.regulation.series;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A sum over unbroken time: step {@code i} holds {@code sums[i]} from {@code edges[i]} to {@code edges[i + 1]}. */
final class Run {

    private final Instant start;
    private final double[] edges;
    private final double[] sums;
    private final int steps;

    private Run(Instant start, double[] edges, double[] sums, int steps) {
        this.start = start;
        this.edges = edges;
        this.sums = sums;
        this.steps = steps;
    }

    /** Offsets are nanoseconds from the start, with room for one more: the last instant lasts the median step. */
    static Run of(Instant start, double[] offsets, double[] sums, int instants) {
        offsets[instants] = offsets[instants - 1] + medianStep(offsets, instants);
        return new Run(start, offsets, sums, instants);
    }

    /**
     * Slides the window from one edge to the next, be that at its tail or its head. In between the mean changes
     * linearly, so the worst window is among these.
     */
    Stretch worstWindow(double windowNanos) {
        if (steps == 1) {
            return stretch(0, 0, sums[0]);
        }
        double length = Math.min(windowNanos, edges[steps]);
        double area = 0;
        int head = 0;
        for (; edges[head + 1] < length; head++) {
            area += sums[head] * (edges[head + 1] - edges[head]);
        }
        area += sums[head] * (length - edges[head]);

        double worstArea = area;
        double worstFrom = 0;
        double from = 0;
        int tail = 0;
        while (head < steps) {
            double tailAtEdge = edges[tail + 1];
            double headAtEdge = edges[head + 1] - length;
            double next = Math.min(tailAtEdge, headAtEdge);
            area += (next - from) * (sums[head] - sums[tail]);
            from = next;
            if (area > worstArea) {
                worstArea = area;
                worstFrom = from;
            }
            if (headAtEdge <= tailAtEdge) {
                head++;
            } else {
                tail++;
            }
        }
        return stretch(worstFrom, worstFrom + length, worstArea / length);
    }

    List<Stretch> steps() {
        return IntStream.range(0, steps)
                .mapToObj(i -> stretch(edges[i], edges[i + 1], sums[i]))
                .toList();
    }

    private Stretch stretch(double from, double to, double mean) {
        return new Stretch(at(from), at(to), mean);
    }

    private Instant at(double offset) {
        return start.plusSeconds((long) (offset / 1e9)).plusNanos((long) (offset % 1e9));
    }

    private static double medianStep(double[] offsets, int instants) {
        if (instants == 1) {
            return 0;
        }
        double[] gaps = new double[instants - 1];
        Arrays.setAll(gaps, i -> offsets[i + 1] - offsets[i]);
        Arrays.sort(gaps);
        return (gaps[(gaps.length - 1) / 2] + gaps[gaps.length / 2]) / 2;
    }
}
