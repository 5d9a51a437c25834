package vn.truongan.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import vn.truongan.text.Message;

/** Gathers what is drawn against two axes, in the axes' own values. */
public final class Plot {

    private final Axis across;
    private final Axis up;
    private final Map<Stroke, StringBuilder> paths = new EnumMap<>(Stroke.class);
    private final Set<Chart.Mark> marks = new LinkedHashSet<>();
    private final List<Chart.Label> labels = new ArrayList<>();

    public Plot(Axis across, Axis up) {
        this.across = across;
        this.up = up;
    }

    public void line(Stroke stroke, double fromX, double fromY, double toX, double toY) {
        add(stroke, "M" + x(fromX) + " " + y(fromY) + "L" + x(toX) + " " + y(toY));
    }

    public void level(Stroke stroke, double fromX, double toX, double value) {
        line(stroke, fromX, value, toX, value);
    }

    /** A box from the foot of the plot up to a value. */
    public void column(Stroke stroke, double fromX, double toX, double value) {
        add(stroke, "M" + x(fromX) + " 100V" + y(value) + "H" + x(toX) + "V100");
    }

    /** A box as high as the plot. */
    public void stripe(Stroke stroke, double fromX, double toX) {
        add(stroke, "M" + x(fromX) + " 100V0H" + x(toX) + "V100");
    }

    /** Later marks cover earlier ones. */
    public void mark(Marker marker, double atX, double atY) {
        marks.add(new Chart.Mark(marker, x(atX), y(atY)));
    }

    public void label(Message text, double atY) {
        labels.add(new Chart.Label(text, y(atY)));
    }

    public Chart finish(Message description) {
        List<Chart.Line> lines = paths.entrySet().stream()
                .map(path -> new Chart.Line(path.getKey(), path.getValue().toString()))
                .toList();
        return new Chart(
                description,
                ticks(across, this::x),
                ticks(up, this::y),
                lines,
                List.copyOf(marks),
                List.copyOf(labels));
    }

    private void add(Stroke stroke, String path) {
        paths.computeIfAbsent(stroke, unused -> new StringBuilder()).append(path);
    }

    private String x(double value) {
        return percent(across.scale().applyAsDouble(value));
    }

    private String y(double value) {
        return percent(1 - up.scale().applyAsDouble(value));
    }

    private static List<Chart.Tick> ticks(Axis axis, DoubleFunction<String> place) {
        return axis.ticks().stream()
                .map(tick -> new Chart.Tick(place.apply(tick.value()), tick.label(), tick.minor()))
                .toList();
    }

    static String percent(double fraction) {
        return BigDecimal.valueOf(Math.round(fraction * 10_000), 2)
                .stripTrailingZeros()
                .toPlainString();
    }
}
