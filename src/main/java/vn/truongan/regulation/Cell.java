package vn.truongan.regulation;

import java.util.List;

/** One cell of a table: a number in the unit of its column, and how it varies with f, the frequency in MHz. */
public record Cell(Form form, double number, List<Interpretation> interpretations) {

    /** Each is a power of f, so it only rises or only falls within a row. */
    public enum Form {
        FIXED,
        TIMES_F,
        F_OVER,
        OVER_F,
        OVER_F_SQUARED,
        OVER_ROOT_F
    }

    /** The table sets no limit here. */
    static final Cell NONE = fixed(0);

    static Cell fixed(double number) {
        return new Cell(Form.FIXED, number, List.of());
    }

    static Cell timesF(double number) {
        return new Cell(Form.TIMES_F, number, List.of());
    }

    static Cell fOver(double number) {
        return new Cell(Form.F_OVER, number, List.of());
    }

    static Cell overF(double number) {
        return new Cell(Form.OVER_F, number, List.of());
    }

    static Cell overFSquared(double number) {
        return new Cell(Form.OVER_F_SQUARED, number, List.of());
    }

    static Cell overRootF(double number) {
        return new Cell(Form.OVER_ROOT_F, number, List.of());
    }

    Cell by(Interpretation interpretation) {
        return new Cell(form, number, List.of(interpretation));
    }

    public boolean hasLimit() {
        return number > 0;
    }

    double at(double f) {
        return switch (form) {
            case FIXED -> number;
            case TIMES_F -> number * f;
            case F_OVER -> f / number;
            case OVER_F -> number / f;
            case OVER_F_SQUARED -> number / (f * f);
            case OVER_ROOT_F -> number / Math.sqrt(f);
        };
    }
}
