package vn.truongan.chart;

import java.util.ArrayList;
import java.util.List;

/** A strip of parts laid end to end. Places and widths are percentages, written for SVG. */
public record Bar(List<Segment> segments) {

    /** Its kind names it in the key, and picks its colour and pattern. */
    public record Part(Enum<?> kind, double size) {}

    public record Segment(Enum<?> kind, String from, String width) {}

    /** The whole is the size that would fill the strip. */
    public static Bar of(List<Part> parts, double whole) {
        List<Segment> segments = new ArrayList<>();
        double from = 0;
        for (Part part : parts) {
            if (part.size() > 0) {
                segments.add(new Segment(part.kind(), Plot.percent(from / whole), Plot.percent(part.size() / whole)));
                from += part.size();
            }
        }
        return new Bar(segments);
    }

    /** The place of a value along the same strip. */
    public static String placeOf(double value, double whole) {
        return Plot.percent(value / whole);
    }
}
