package vn.truongan.chart;

/** What a symbol on a chart stands for. They differ in shape, so colour only repeats the message. */
public enum Marker {
    READING("M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0"),
    FAILED("M0-7L7 5H-7Z"),
    PASSED("M-5 0a5 5 0 1 0 10 0a5 5 0 1 0-10 0"),
    UNDECIDED("M0-7L7 0L0 7L-7 0Z"),
    EXCEEDED("M0-8L8 6H-8Z"),
    BELOW("M0 5V15M-4 11L0 15L4 11"),
    ABOVE("M0-5V-15M-4-11L0-15L4-11");

    private final String outline;

    Marker(String outline) {
        this.outline = outline;
    }

    /** An SVG path in pixels, around the place that it marks. */
    public String outline() {
        return outline;
    }
}
