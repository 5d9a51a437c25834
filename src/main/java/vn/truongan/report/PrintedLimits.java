package vn.truongan.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import vn.truongan.explanation.RuleWording;
import vn.truongan.explanation.Wording;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.Cell;
import vn.truongan.regulation.DailyTable;
import vn.truongan.regulation.Interpretation;
import vn.truongan.regulation.LimitTable;
import vn.truongan.regulation.PointResult;
import vn.truongan.regulation.Quantity;
import vn.truongan.regulation.RuleSet;
import vn.truongan.text.Message;

/** The limits at the top of a report, from the very tables that the engine judged by. */
record PrintedLimits(RuleSet ruleSet, List<LimitTable> printed) {

    record Table(Message citation, List<Message> headings, List<Row> rows) {}

    record Row(Message band, List<Message> cells) {}

    record Step(Message density, int minutes) {}

    /** The table of fields always; those of currents and pulses only where one was measured. */
    static PrintedLimits of(RuleSet ruleSet, List<PointResult> results) {
        Set<Quantity> measured = EnumSet.of(Quantity.E);
        results.forEach(result -> ChannelLine.channelsOf(result).forEach(channel -> measured.add(channel.quantity())));
        return new PrintedLimits(
                ruleSet,
                ruleSet.tables().stream()
                        .filter(table ->
                                table.columns().stream().anyMatch(column -> measured.contains(column.quantity())))
                        .toList());
    }

    public Message name() {
        return RuleWording.name(ruleSet.id());
    }

    public Message particulars() {
        return RuleWording.particulars(ruleSet.id());
    }

    public List<Table> tables() {
        return printed.stream().map(PrintedLimits::inWords).toList();
    }

    public Message dailyTitle() {
        return Message.of(
                "report_daily_title",
                RuleWording.citation(daily().citation()),
                Wording.band(Band.at(daily().fromMHz())));
    }

    public List<Step> steps() {
        List<Step> steps = new ArrayList<>();
        double highest = 0;
        for (DailyTable.Step step : daily().steps()) {
            highest = step.upToDensity();
            steps.add(new Step(Message.of("report_at_most", Wording.density(highest)), step.minutes()));
        }
        steps.add(new Step(Message.of("report_above", Wording.density(highest)), 0));
        return steps;
    }

    /** Where these tables depart from the regulation's print. The daily steps always do, in their unit. */
    List<Interpretation> interpretations() {
        Stream<Interpretation> ofCells = printed.stream()
                .flatMap(table -> table.rows().stream())
                .flatMap(row -> row.cells().stream())
                .map(Cell::interpretations)
                .flatMap(List::stream);
        return Stream.concat(ofCells, Stream.of(Interpretation.I2)).toList();
    }

    private DailyTable daily() {
        return requireNonNull(ruleSet.dailyTable());
    }

    private static Table inWords(LimitTable table) {
        return new Table(
                RuleWording.citation(table.citation()),
                table.columns().stream()
                        .map(column -> Symbols.heading(column.quantity(), column.unit()))
                        .toList(),
                table.rows().stream()
                        .map(row -> new Row(
                                Wording.band(row.band()),
                                row.cells().stream().map(RuleWording::cell).toList()))
                        .toList());
    }
}
