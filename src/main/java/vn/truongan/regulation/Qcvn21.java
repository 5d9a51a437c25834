package vn.truongan.regulation;

import static vn.truongan.regulation.Cell.NONE;
import static vn.truongan.regulation.Cell.fixed;
import static vn.truongan.regulation.Cell.overF;
import static vn.truongan.regulation.Cell.timesF;
import static vn.truongan.regulation.Citation.clause;
import static vn.truongan.regulation.Citation.table;
import static vn.truongan.regulation.DailyTable.upTo;
import static vn.truongan.regulation.Interpretation.I1;
import static vn.truongan.regulation.Interpretation.I3;
import static vn.truongan.regulation.Interpretation.I4;
import static vn.truongan.regulation.Interpretation.I5;
import static vn.truongan.regulation.Interpretation.I6;
import static vn.truongan.regulation.Interpretation.I7;
import static vn.truongan.regulation.Interpretation.I8;
import static vn.truongan.regulation.Interpretation.I9;
import static vn.truongan.regulation.LimitTable.Edges.LOWER_ROW;
import static vn.truongan.regulation.Quantity.E;
import static vn.truongan.regulation.Quantity.E_PEAK;
import static vn.truongan.regulation.Quantity.H;
import static vn.truongan.regulation.Quantity.I_BOTH_FEET;
import static vn.truongan.regulation.Quantity.I_CONTACT;
import static vn.truongan.regulation.Quantity.I_ONE_FOOT;
import static vn.truongan.regulation.Quantity.I_PEAK;
import static vn.truongan.regulation.Quantity.S;
import static vn.truongan.regulation.Unit.MICROWATT_PER_CM2;
import static vn.truongan.regulation.Unit.W_PER_M2;

import java.util.List;

/**
 * QCVN 21:2016/BYT. The figures are those of its fifth draft. The enacted Table 1 equals the draft's; the enacted
 * Tables 2 and 3 were not seen.
 */
final class Qcvn21 {

    private static final String DOCUMENT = "QCVN 21:2016/BYT";

    static final RuleSet APPLIED = new RuleSet(
            "qcvn-21",
            "2016.1",
            List.of(
                    fields(fixed(10).by(I1)),
                    LimitTable.of(table(DOCUMENT, "3"), LOWER_ROW, I_BOTH_FEET, I_ONE_FOOT, I_CONTACT)
                            .row(0.003, 0.1, timesF(2000), timesF(1000), timesF(1000))
                            .row(
                                    0.1,
                                    100,
                                    fixed(200).by(I3),
                                    fixed(100),
                                    fixed(100).by(I4))
                            .row(100, 300_000, NONE, NONE, fixed(100)),
                    LimitTable.of(clause(Tcvn3718.DOCUMENT, "5.9"), LOWER_ROW, E_PEAK, I_PEAK)
                            .row(0.003, 300_000, fixed(1950).by(I5), fixed(500).by(I5))),
            List.of(Averaging.minutes(6)),
            new DailyTable(
                    table(DOCUMENT, "2"),
                    10,
                    List.of(
                            upTo(10, MICROWATT_PER_CM2, 480),
                            upTo(100, MICROWATT_PER_CM2, 120),
                            upTo(1000, MICROWATT_PER_CM2, 20))),
            List.of(Interpretation.values()));

    /** The unit that the text prints for power density, in W/m². */
    private static final double W_PER_CM2 = 10_000;

    static final RuleSet AS_PRINTED = new RuleSet(
            "qcvn-21-as-printed",
            "2015.1",
            List.of(
                    fields(fixed(10 * W_PER_CM2)),
                    LimitTable.of(table(DOCUMENT, "3"), LOWER_ROW, I_BOTH_FEET, I_ONE_FOOT, I_CONTACT)
                            .row(0.003, 0.1, timesF(2000), timesF(1000), timesF(1000))
                            .row(0.1, 100, timesF(200), fixed(100), NONE)
                            .row(100, 300_000, NONE, NONE, fixed(100))),
            List.of(Averaging.minutes(6)),
            new DailyTable(
                    table(DOCUMENT, "2"),
                    10,
                    List.of(
                            upTo(10 * W_PER_CM2, W_PER_M2, 480),
                            upTo(100 * W_PER_CM2, W_PER_M2, 120),
                            upTo(1000 * W_PER_CM2, W_PER_M2, 20))),
            List.of(I5, I6, I7, I8, I9));

    private Qcvn21() {}

    private static LimitTable fields(Cell powerDensity) {
        return LimitTable.of(table(DOCUMENT, "1"), LOWER_ROW, E, H, S)
                .row(0.003, 0.065, fixed(614), fixed(24.6), NONE)
                .row(0.065, 1, fixed(614), overF(1.6), NONE)
                .row(1, 10, overF(614), overF(1.6), NONE)
                .row(10, 400, fixed(61), fixed(0.16), powerDensity)
                .row(400, 300_000, fixed(61), fixed(0.16), powerDensity);
    }
}
