package vn.truongan.regulation;

/** A lab's stated measurement uncertainty, either way. It adds a note and never moves a limit. */
public record Uncertainty(double decibels) {

    public static final Uncertainty NOT_STATED = new Uncertainty(0);

    public Uncertainty {
        if (!(decibels >= 0) || Double.isInfinite(decibels)) {
            throw new IllegalArgumentException("Not an uncertainty: " + decibels);
        }
    }

    /** From a percentage of the field strength. */
    public static Uncertainty ofPercent(double percent) {
        return new Uncertainty(20 * Math.log10(1 + percent / 100));
    }

    /** Whether a share or a power density could lie on the other side of its limit. */
    boolean spans(double power, double limit) {
        return decibels > 0 && Math.abs(10 * Math.log10(power / limit)) <= decibels;
    }
}
