package vn.truongan.chart;

/** What a line on a chart stands for. The style sheet gives each a pattern of its own, and the key names it. */
public enum Stroke {
    WINDOW,
    HIGHEST,
    MEAN,
    TREND,
    WINDOW_MEAN,
    DAILY_STEP,
    LIMIT,
    BAND;

    public boolean isArea() {
        return this == WINDOW || this == HIGHEST;
    }
}
