package vn.truongan.calculator;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import vn.truongan.explanation.RuleWording;
import vn.truongan.explanation.Wording;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.DailyTable;
import vn.truongan.regulation.Interpretation;
import vn.truongan.regulation.LimitTable;
import vn.truongan.regulation.Quantity;
import vn.truongan.regulation.RuleSet;
import vn.truongan.text.Message;

/** One of a rule set's tables, laid out for reading from the same data that the engine judges by. */
record PrintedTable(Message title, List<Message> headings, List<Row> rows, List<Message> notes) {

    record Row(Message heading, List<Entry> entries) {}

    record Entry(Message text, List<Interpretation> interpretations) {}

    /** The daily table follows the first, as it does in print. */
    static List<PrintedTable> allOf(RuleSet rules) {
        List<PrintedTable> tables = new ArrayList<>();
        rules.tables().forEach(table -> tables.add(ofLimits(rules, table)));
        DailyTable daily = rules.dailyTable();
        if (daily != null) {
            tables.add(1, ofDailyTime(rules, daily));
        }
        return tables;
    }

    private static PrintedTable ofLimits(RuleSet rules, LimitTable table) {
        Stream<Message> columns = table.columns().stream()
                .map(column -> Message.of(
                        "result_quantity_in", column.quantity(), column.unit().symbol()));
        List<Row> rows = table.rows().stream()
                .map(row -> new Row(
                        Wording.band(row.band()),
                        row.cells().stream()
                                .map(cell -> new Entry(RuleWording.cell(cell), cell.interpretations()))
                                .toList()))
                .toList();
        List<Message> notes = new ArrayList<>(List.of(averaging(rules, table)));
        if (rows.size() > 1) {
            notes.add(Message.label(table.edges()));
        }
        return new PrintedTable(
                RuleWording.citation(table.citation()),
                Stream.concat(Stream.of(Message.of("term_frequency")), columns).toList(),
                rows,
                notes);
    }

    private static Message averaging(RuleSet rules, LimitTable table) {
        List<Quantity> quantities =
                table.columns().stream().map(LimitTable.Column::quantity).toList();
        if (quantities.stream().allMatch(Quantity::isPeak)) {
            return Message.of("rules_not_averaged");
        }
        Band band = table.rows().get(0).band();
        List<Message> windows = quantities.stream().allMatch(Quantity::isField)
                ? rules.fieldAveraging().stream().map(RuleWording::averaging).toList()
                : quantities.stream()
                        .map(quantity -> Message.of("result_quantity_in", quantity, Wording.duration((double)
                                rules.window(quantity, band).toSeconds())))
                        .toList();
        return Message.of("rules_averaged", windows);
    }

    private static PrintedTable ofDailyTime(RuleSet rules, DailyTable table) {
        List<Row> rows = new ArrayList<>();
        Message highest = Wording.density(0);
        for (DailyTable.Step step : table.steps()) {
            highest = Wording.density(step.upToDensity());
            rows.add(new Row(
                    Message.of("daily_step_up_to", highest),
                    List.of(new Entry(Wording.minutes(step.minutes()), restingOn(rules, Interpretation.I2)))));
        }
        rows.add(new Row(
                Message.of("daily_step_above", highest),
                List.of(new Entry(Message.of("rules_no_stay"), restingOn(rules, Interpretation.I9)))));
        return new PrintedTable(
                RuleWording.citation(table.citation()),
                List.of(Message.label(Quantity.S), Message.of("rules_time_a_day")),
                rows,
                List.of(Message.of("rules_daily_from", Wording.band(Band.at(table.fromMHz())))));
    }

    private static List<Interpretation> restingOn(RuleSet rules, Interpretation interpretation) {
        return rules.interpretations().stream().filter(interpretation::equals).toList();
    }
}
