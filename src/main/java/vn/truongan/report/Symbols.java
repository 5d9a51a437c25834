package vn.truongan.report;

import vn.truongan.regulation.Quantity;
import vn.truongan.regulation.Unit;
import vn.truongan.text.Message;

/** Names of quantities that fit a narrow column. */
final class Symbols {

    private Symbols() {}

    static Message of(Quantity quantity) {
        return switch (quantity) {
            case E, H, S -> Message.of("verbatim", quantity.name());
            case I_BOTH_FEET -> Message.of("report_symbol_both_feet");
            case I_ONE_FOOT -> Message.of("report_symbol_one_foot");
            case I_CONTACT -> Message.of("report_symbol_contact");
            case E_PEAK -> Message.of("report_symbol_peak_field");
            case I_PEAK -> Message.of("report_symbol_peak_current");
            case SAR_WHOLE_BODY, SAR_1G, SAR_LIMB_10G -> Message.label(quantity);
        };
    }

    /** "Cường độ điện trường, E (V/m)". */
    static Message heading(Quantity quantity, Unit unit) {
        return quantity.isField()
                ? Message.of("report_heading_field", quantity, quantity.name(), unit.symbol())
                : Message.of("report_heading_quantity", quantity, unit.symbol());
    }
}
