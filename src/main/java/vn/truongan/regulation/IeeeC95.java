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

import java.util.List;

/** IEEE Std C95.1-2005 for controlled environments. Of its two power densities, the one for the electric field. */
final class IeeeC95 {

    static final RuleSet CONTROLLED = new RuleSet(
            "ieee-c95.1-2005-controlled",
            "2005.1",
            List.of(LimitTable.of(table("IEEE Std C95.1-2005", "8"), BOTH_ROWS, E, H, S)
                    .row(0.1, 1, fixed(1842), overF(16.3), fixed(9000))
                    .row(1, 30, overF(1842), overF(16.3), overFSquared(9000))
                    .row(30, 100, fixed(61.4), overF(16.3), fixed(10))
                    .row(100, 300, fixed(61.4), fixed(0.163), fixed(10))
                    .row(300, 3000, NONE, NONE, fOver(30))
                    .row(3000, 30_000, NONE, NONE, fixed(100))
                    .row(30_000, 300_000, NONE, NONE, fixed(100))),
            List.of(Averaging.minutes(6), new Averaging(3000, 19.63, 1.079), new Averaging(30_000, 2.524, 0.476)),
            null,
            List.of());

    private IeeeC95() {}
}
