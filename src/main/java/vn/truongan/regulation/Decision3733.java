package vn.truongan.regulation;

import static vn.truongan.regulation.Cell.fixed;
import static vn.truongan.regulation.Cell.timesF;
import static vn.truongan.regulation.Citation.table;
import static vn.truongan.regulation.DailyTable.upTo;
import static vn.truongan.regulation.LimitTable.Edges.BOTH_ROWS;
import static vn.truongan.regulation.Quantity.E;
import static vn.truongan.regulation.Quantity.H;
import static vn.truongan.regulation.Quantity.I_BOTH_FEET;
import static vn.truongan.regulation.Quantity.I_CONTACT;
import static vn.truongan.regulation.Quantity.I_ONE_FOOT;
import static vn.truongan.regulation.Quantity.S;
import static vn.truongan.regulation.Unit.MICROWATT_PER_CM2;

import java.util.List;

/** Standard XVII of Decision 3733/2002, which QCVN 21 replaced, as quoted in the notes to its fifth draft. */
final class Decision3733 {

    private static final String DOCUMENT = "3733/2002/QĐ-BYT";

    static final RuleSet RULES = new RuleSet(
            "qd-3733",
            "2002.1",
            List.of(
                    LimitTable.of(table(DOCUMENT, "1a"), BOTH_ROWS, E, H)
                            .row(0.03, 1.5, fixed(50), fixed(5))
                            .row(1.5, 3, fixed(50), fixed(5))
                            .row(3, 30, fixed(20), fixed(0.5))
                            .row(30, 50, fixed(10), fixed(0.3))
                            .row(50, 300, fixed(5), fixed(0.163)),
                    // The top daily step, which no stay may exceed.
                    LimitTable.of(table(DOCUMENT, "1b"), BOTH_ROWS, S).row(300, 300_000, fixed(10)),
                    LimitTable.of(table(DOCUMENT, "2"), BOTH_ROWS, I_BOTH_FEET, I_ONE_FOOT, I_CONTACT)
                            .row(0.03, 0.1, timesF(2000), timesF(1000), timesF(1000))
                            .row(0.1, 100, fixed(200), fixed(100), fixed(100))),
            // Printed as 30 hours, which is longer than a day; taken as 30 seconds.
            List.of(Averaging.minutes(0.5)),
            // Printed with W/cm² and "<"; read like Table 2 of QCVN 21, which was copied from it.
            new DailyTable(
                    table(DOCUMENT, "1b"),
                    300,
                    List.of(
                            upTo(10, MICROWATT_PER_CM2, 480),
                            upTo(100, MICROWATT_PER_CM2, 120),
                            upTo(1000, MICROWATT_PER_CM2, 20))),
            List.of());

    private Decision3733() {}
}
