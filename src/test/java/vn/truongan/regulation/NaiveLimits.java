package vn.truongan.regulation;

import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.List;
import java.util.stream.Stream;

/** The limits typed a second time, as plain conditions that share nothing with the engine's tables. */
final class NaiveLimits {

    static final double NONE = Double.POSITIVE_INFINITY;

    /** Every edge of every table. */
    static final List<Double> EDGES = List.of(
            0.003, 0.03, 0.065, 0.1, 0.3, 1.0, 1.34, 1.5, 3.0, 10.0, 30.0, 50.0, 100.0, 300.0, 400.0, 1500.0, 3000.0,
            30_000.0, 100_000.0, 300_000.0);

    private NaiveLimits() {}

    /** Tries the band's ends, each edge inside it, and a hair to either side of each. */
    static double strictest(String rules, Quantity quantity, Band band) {
        boolean edgeInBothRows = !rules.startsWith("qcvn");
        return Stream.concat(EDGES.stream(), Stream.of(band.fromMHz(), band.toMHz()))
                .filter(f -> f >= band.fromMHz() && f <= band.toMHz())
                .flatMap(f -> edgeInBothRows || f < band.toMHz() ? Stream.of(f, Math.nextUp(f)) : Stream.of(f))
                .mapToDouble(f -> at(rules, quantity, f))
                .min()
                .orElseThrow();
    }

    static double fieldWindowSeconds(String rules, double f) {
        return switch (rules) {
            case "fcc-public" -> 1800;
            case "qd-3733" -> 30;
            case "ieee-c95.1-2005-controlled" ->
                60 * (f <= 3000 ? 6 : f <= 30_000 ? 19.63 / pow(f / 1000, 1.079) : 2.524 / pow(f / 1000, 0.476));
            default -> 360;
        };
    }

    /** Here every row includes its upper edge. */
    private static double at(String rules, Quantity quantity, double f) {
        if (!quantity.isField()) {
            return other(rules, quantity, f);
        }
        double[] ehs = fields(rules, f);
        return ehs[List.of(Quantity.E, Quantity.H, Quantity.S).indexOf(quantity)];
    }

    private static double[] fields(String rules, double f) {
        return switch (rules) {
            case "tcvn-3718-1-public" ->
                f > 10 ? row(27.5, 0.073, 2) : row(f <= 1 ? 87 : 87 / sqrt(f), f <= 0.1 ? 0.73 : 0.23 / sqrt(f), NONE);
            case "qd-3733" -> {
                if (f < 0.03 || f > 300) {
                    yield wave(f > 300 ? 10 : NONE);
                }
                yield f <= 3
                        ? row(50, 5, NONE)
                        : f <= 30 ? row(20, 0.5, NONE) : f <= 50 ? row(10, 0.3, NONE) : row(5, 0.163, NONE);
            }
            case "fcc-occupational" -> {
                if (f < 0.3 || f > 300) {
                    yield wave(f < 0.3 || f > 100_000 ? NONE : min(f / 30, 50));
                }
                yield f <= 3
                        ? row(614, 1.63, 1000)
                        : f <= 30 ? row(1842 / f, 4.89 / f, 9000 / f / f) : row(61.4, 0.163, 10);
            }
            case "fcc-public" -> {
                if (f < 0.3 || f > 300) {
                    yield wave(f < 0.3 || f > 100_000 ? NONE : min(f / 150, 10));
                }
                yield f <= 1.34
                        ? row(614, 1.63, 1000)
                        : f <= 30 ? row(824 / f, 2.19 / f, 1800 / f / f) : row(27.5, 0.073, 2);
            }
            case "ieee-c95.1-2005-controlled" -> {
                if (f < 0.1 || f > 300) {
                    yield wave(f < 0.1 ? NONE : min(f / 30, 100));
                }
                yield f <= 30
                        ? row(min(1842, 1842 / f), 16.3 / f, min(9000, 9000 / f / f))
                        : row(61.4, f <= 100 ? 16.3 / f : 0.163, 10);
            }
            default ->
                f > 10
                        ? row(61, 0.16, rules.endsWith("printed") ? 1e5 : 10)
                        : row(f <= 1 ? 614 : 614 / f, f <= 0.065 ? 24.6 : 1.6 / f, NONE);
        };
    }

    private static double other(String rules, Quantity quantity, double f) {
        boolean applied = rules.equals("qcvn-21");
        boolean printed = rules.endsWith("printed");
        boolean tcvn = rules.equals("tcvn-3718-1-occupational");
        boolean tcvnPublic = rules.equals("tcvn-3718-1-public");
        boolean currents = applied || printed || tcvn || (rules.equals("qd-3733") && f >= 0.03 && f <= 100);
        return switch (quantity) {
            case I_BOTH_FEET -> !currents || f > 100 ? NONE : f <= 0.1 ? 2000 * f : printed ? 200 * f : 200;
            case I_ONE_FOOT -> !currents || f > 100 ? NONE : min(1000 * f, 100);
            case I_CONTACT ->
                !currents || (tcvn && f > 30) || (printed && f > 0.1 && f <= 100) ? NONE : min(1000 * f, 100);
            case E_PEAK -> applied || tcvn ? 1950 : tcvnPublic ? 1940 : NONE;
            case I_PEAK -> applied || tcvn ? 500 : NONE;
            case SAR_WHOLE_BODY -> tcvn ? 0.4 : tcvnPublic ? 0.08 : NONE;
            case SAR_1G -> tcvn ? 8 : tcvnPublic ? 1.6 : NONE;
            default -> tcvn ? 20 : tcvnPublic ? 4 : NONE;
        };
    }

    private static double[] row(double e, double h, double s) {
        return new double[] {e, h, s};
    }

    private static double[] wave(double s) {
        return row(sqrt(377 * s), sqrt(s / 377), s);
    }
}
