package vn.truongan.regulation;

import static vn.truongan.regulation.Cell.NONE;
import static vn.truongan.regulation.Cell.fOver;
import static vn.truongan.regulation.Cell.fixed;
import static vn.truongan.regulation.Cell.overF;
import static vn.truongan.regulation.Cell.overFSquared;
import static vn.truongan.regulation.Citation.table;
import static vn.truongan.regulation.LimitTable.Edges.BOTH_ROWS;
import static vn.truongan.regulation.Quantity.E;
import static vn.truongan.regulation.Quantity.H;
import static vn.truongan.regulation.Quantity.S;
import static vn.truongan.regulation.Unit.MILLIWATT_PER_CM2;

import java.util.List;

/** The maximum permissible exposure of 47 CFR 1.1310. Its bracketed power densities are taken as limits. */
final class Fcc {

    private static final String DOCUMENT = "47 CFR 1.1310";

    static final RuleSet OCCUPATIONAL = new RuleSet(
            "fcc-occupational",
            "1997.1",
            List.of(LimitTable.of(table(DOCUMENT, "1(A)"), BOTH_ROWS, E, H, S)
                    .in(MILLIWATT_PER_CM2)
                    .row(0.3, 3, fixed(614), fixed(1.63), fixed(100))
                    .row(3, 30, overF(1842), overF(4.89), overFSquared(900))
                    .row(30, 300, fixed(61.4), fixed(0.163), fixed(1))
                    .row(300, 1500, NONE, NONE, fOver(300))
                    .row(1500, 100_000, NONE, NONE, fixed(5))),
            List.of(Averaging.minutes(6)),
            null,
            List.of());

    // The notes to the draft of QCVN 21 misquote the first edge as 3.0 MHz. The rows meet at 1.34.
    static final RuleSet PUBLIC = new RuleSet(
            "fcc-public",
            "1997.1",
            List.of(LimitTable.of(table(DOCUMENT, "1(B)"), BOTH_ROWS, E, H, S)
                    .in(MILLIWATT_PER_CM2)
                    .row(0.3, 1.34, fixed(614), fixed(1.63), fixed(100))
                    .row(1.34, 30, overF(824), overF(2.19), overFSquared(180))
                    .row(30, 300, fixed(27.5), fixed(0.073), fixed(0.2))
                    .row(300, 1500, NONE, NONE, fOver(1500))
                    .row(1500, 100_000, NONE, NONE, fixed(1))),
            List.of(Averaging.minutes(30)),
            null,
            List.of());

    private Fcc() {}
}
