package vn.truongan.chart;

import java.util.List;
import vn.truongan.text.Message;

/**
 * A chart, ready to draw. Places are percentages of the plot from its top left corner, so the plot stretches to any
 * width while text and symbols keep their size. They are text, because templates write numbers with a decimal comma.
 *
 * @param description what the picture shows, for those who cannot see it
 */
public record Chart(
        Message description, List<Tick> across, List<Tick> up, List<Line> lines, List<Mark> marks, List<Label> labels) {

    /** A narrow chart leaves out the labels of minor ticks. */
    public record Tick(String at, Message label, boolean minor) {}

    /** Everything drawn with one stroke, as an SVG path. */
    public record Line(Stroke stroke, String path) {}

    public record Mark(Marker marker, String x, String y) {}

    /** Words at the right edge, just under a line. */
    public record Label(Message text, String y) {}

    public List<Marker> markers() {
        return marks.stream().map(Mark::marker).distinct().sorted().toList();
    }
}
