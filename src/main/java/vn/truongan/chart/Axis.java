package vn.truongan.chart;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vn.truongan.text.Message;

/**
 * One direction of a chart.
 *
 * @param scale from a value to its place: 0 at the start of the axis, 1 at its end
 */
public record Axis(DoubleUnaryOperator scale, List<Tick> ticks) {

    private static final int MOST_TICKS = 7;
    /** The part of a logarithmic axis that is set aside for values under its lowest tick. */
    private static final double LANE = 0.14;

    public record Tick(double value, Message label, boolean minor) {

        public static Tick major(double value, Message label) {
            return new Tick(value, label, false);
        }
    }

    public static Axis linear(double from, double to, List<Tick> ticks) {
        return new Axis(value -> from == to ? 0.5 : (value - from) / (to - from), ticks);
    }

    public static Axis logarithmic(double from, double to, List<Tick> ticks) {
        return new Axis(value -> Math.log(value / from) / Math.log(to / from), ticks);
    }

    /** From 0 to a round number above the highest value, which must be positive. */
    public static Axis fromZero(double highest, DoubleFunction<Message> label) {
        double power = Math.pow(10, Math.floor(Math.log10(highest / 4)));
        double step = DoubleStream.of(1, 2, 5, 10)
                .map(factor -> factor * power)
                .filter(candidate -> highest / candidate < 5)
                .findFirst()
                .orElseThrow();
        int steps = (int) (highest / step) + 1;
        List<Tick> ticks = IntStream.rangeClosed(0, steps)
                .mapToObj(i -> Tick.major(i * step, label.apply(i * step)))
                .toList();
        return linear(0, steps * step, ticks);
    }

    /** Whole powers of ten that leave room around both values, which must be positive. */
    public static Axis decades(double lowest, double highest) {
        int first = (int) Math.ceil(Math.log10(lowest)) - 1;
        int last = (int) Math.floor(Math.log10(highest)) + 1;
        int stride = (last - first) / MOST_TICKS + 1;
        List<Tick> ticks = IntStream.iterate(first, exponent -> exponent <= last, exponent -> exponent + stride)
                .mapToObj(exponent -> Tick.major(Math.pow(10, exponent), powerOfTen(exponent)))
                .toList();
        return logarithmic(Math.pow(10, first), Math.pow(10, last), ticks);
    }

    /** A logarithmic axis has no zero, so what lies under its start gets a labelled lane apart from the scale. */
    public Axis withLane(Message label) {
        return new Axis(
                value -> isUnder(value) ? 0 : LANE + (1 - LANE) * scale.applyAsDouble(value),
                Stream.concat(Stream.of(Tick.major(0, label)), ticks.stream()).toList());
    }

    public boolean isUnder(double value) {
        return scale.applyAsDouble(value) < 0;
    }

    private static Message powerOfTen(int exponent) {
        if (exponent >= -3 && exponent <= 5) {
            return Message.of("number", Math.pow(10, exponent));
        }
        StringBuilder raised = new StringBuilder(exponent < 0 ? "10⁻" : "10");
        Integer.toString(Math.abs(exponent)).chars().forEach(digit -> raised.append("⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(digit - '0')));
        return Message.of("verbatim", raised.toString());
    }
}
