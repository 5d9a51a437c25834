package vn.truongan.regulation;

import static vn.truongan.regulation.Cell.NONE;
import static vn.truongan.regulation.Cell.fixed;
import static vn.truongan.regulation.Cell.overF;
import static vn.truongan.regulation.Cell.overRootF;
import static vn.truongan.regulation.Cell.timesF;
import static vn.truongan.regulation.Citation.clause;
import static vn.truongan.regulation.Citation.table;
import static vn.truongan.regulation.LimitTable.Edges.BOTH_ROWS;
import static vn.truongan.regulation.Quantity.E;
import static vn.truongan.regulation.Quantity.E_PEAK;
import static vn.truongan.regulation.Quantity.H;
import static vn.truongan.regulation.Quantity.I_BOTH_FEET;
import static vn.truongan.regulation.Quantity.I_CONTACT;
import static vn.truongan.regulation.Quantity.I_ONE_FOOT;
import static vn.truongan.regulation.Quantity.I_PEAK;
import static vn.truongan.regulation.Quantity.S;
import static vn.truongan.regulation.Quantity.SAR_1G;
import static vn.truongan.regulation.Quantity.SAR_LIMB_10G;
import static vn.truongan.regulation.Quantity.SAR_WHOLE_BODY;

import java.util.List;

/** TCVN 3718-1:2005, as quoted in the notes to the fifth draft of QCVN 21. */
final class Tcvn3718 {

    static final String DOCUMENT = "TCVN 3718-1:2005";

    static final RuleSet OCCUPATIONAL = new RuleSet(
            "tcvn-3718-1-occupational",
            "2005.1",
            List.of(
                    LimitTable.of(table(DOCUMENT, "1A"), BOTH_ROWS, E, H, S)
                            .row(0.003, 0.065, fixed(614), fixed(24.6), NONE)
                            .row(0.065, 1, fixed(614), overF(1.6), NONE)
                            .row(1, 10, overF(614), overF(1.6), NONE)
                            .row(10, 400, fixed(61), fixed(0.16), fixed(10))
                            .row(400, 300_000, fixed(61), fixed(0.16), fixed(10)),
                    LimitTable.of(table(DOCUMENT, "1B"), BOTH_ROWS, I_BOTH_FEET, I_ONE_FOOT, I_CONTACT)
                            .row(0.003, 0.1, timesF(2000), timesF(1000), timesF(1000))
                            .row(0.1, 100, fixed(200), fixed(100), NONE)
                            .row(0.1, 30, NONE, NONE, fixed(100)),
                    LimitTable.of(clause(DOCUMENT, "5.2"), BOTH_ROWS, SAR_WHOLE_BODY, SAR_1G, SAR_LIMB_10G)
                            .row(0.003, 300_000, fixed(0.4), fixed(8), fixed(20)),
                    LimitTable.of(clause(DOCUMENT, "5.9"), BOTH_ROWS, E_PEAK, I_PEAK)
                            .row(0.003, 300_000, fixed(1950), fixed(500))),
            List.of(Averaging.minutes(6)),
            null,
            List.of());

    static final RuleSet PUBLIC = new RuleSet(
            "tcvn-3718-1-public",
            "2005.1",
            List.of(
                    // The text prints the square root as a subscript "0,5".
                    LimitTable.of(table(DOCUMENT, "2"), BOTH_ROWS, E, H, S)
                            .row(0.003, 0.1, fixed(87), fixed(0.73), NONE)
                            .row(0.1, 1, fixed(87), overRootF(0.23), NONE)
                            .row(1, 10, overRootF(87), overRootF(0.23), NONE)
                            .row(10, 400, fixed(27.5), fixed(0.073), fixed(2))
                            .row(400, 300_000, fixed(27.5), fixed(0.073), fixed(2)),
                    LimitTable.of(clause(DOCUMENT, "6.2"), BOTH_ROWS, SAR_WHOLE_BODY, SAR_1G, SAR_LIMB_10G)
                            .row(0.003, 300_000, fixed(0.08), fixed(1.6), fixed(4)),
                    LimitTable.of(clause(DOCUMENT, "6.8"), BOTH_ROWS, E_PEAK).row(0.003, 300_000, fixed(1940))),
            List.of(Averaging.minutes(6)),
            null,
            List.of());

    private Tcvn3718() {}
}
