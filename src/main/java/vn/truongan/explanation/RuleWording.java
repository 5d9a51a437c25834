package vn.truongan.explanation;

import vn.truongan.regulation.Averaging;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.Cell;
import vn.truongan.regulation.Citation;
import vn.truongan.regulation.Interpretation;
import vn.truongan.regulation.Limit;
import vn.truongan.text.Message;

/** Rule sets, their tables and the interpretations, in words. */
public final class RuleWording {

    private RuleWording() {}

    /** By id, since a frozen survey keeps no more than that. */
    public static Message name(String ruleSetId) {
        return Message.of("RuleSet_" + ruleSetId);
    }

    /** What the rule set is, and where it departs from its printed text. */
    public static Message particulars(String ruleSetId) {
        return Message.of("RuleSet_" + ruleSetId + "_particulars");
    }

    /** What the regulation prints. */
    public static Message text(Interpretation interpretation) {
        return part(interpretation, "text");
    }

    public static Message applied(Interpretation interpretation) {
        return part(interpretation, "applied");
    }

    public static Message why(Interpretation interpretation) {
        return part(interpretation, "why");
    }

    public static Message citation(Citation citation) {
        return switch (citation.part()) {
            case TABLE -> Message.of("citation_table", citation.document(), citation.number());
            case CLAUSE -> Message.of("citation_clause", citation.document(), citation.number());
        };
    }

    /** The table and the row. */
    public static Message clause(Limit limit) {
        String key = limit.planeWave() ? "citation_row_plane_wave" : "citation_row";
        return Message.of(key, citation(limit.citation()), Wording.band(limit.row()));
    }

    /** As a table prints it: "61", "614/f", "f/300" or a dash. */
    public static Message cell(Cell cell) {
        if (!cell.hasLimit()) {
            return Message.of("cell_none");
        }
        return switch (cell.form()) {
            case FIXED -> Message.of("cell_fixed", cell.number());
            case TIMES_F -> Message.of("cell_times_f", cell.number());
            case F_OVER -> Message.of("cell_f_over", cell.number());
            case OVER_F -> Message.of("cell_over_f", cell.number());
            case OVER_F_SQUARED -> Message.of("cell_over_f_squared", cell.number());
            case OVER_ROOT_F -> Message.of("cell_over_root_f", cell.number());
        };
    }

    /** "6 phút", or the formula of a window that shrinks. */
    public static Message averaging(Averaging averaging) {
        return averaging.exponent() == 0
                ? Wording.duration(averaging.minutes() * 60)
                : Message.of(
                        "averaging_shrinking",
                        Wording.band(Band.at(averaging.aboveMHz())),
                        averaging.minutes(),
                        averaging.exponent());
    }

    private static Message part(Interpretation interpretation, String part) {
        return Message.of(Message.label(interpretation).key() + "_" + part);
    }
}
