package vn.truongan.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import vn.truongan.chart.Chart;
import vn.truongan.regulation.PointResult;
import vn.truongan.regulation.Quantity;
import vn.truongan.regulation.RuleSet;
import vn.truongan.text.Message;

/**
 * The readings of one quantity against its limit over frequency, on logarithmic axes.
 *
 * @param rows the worst of the levels, for the table
 * @param notes what the picture or the table leaves out
 */
public record LimitChart(Message title, Chart chart, List<PlottedLevel> rows, List<Message> notes) {

    static final int MOST_DRAWN = 200;
    static final int MOST_ROWS = 8;

    /** One for each quantity that was measured. It needs no readings, so frozen results are enough. */
    public static List<LimitChart> allOf(RuleSet rules, List<PointResult> results) {
        Map<Quantity, List<PlottedLevel>> byQuantity = results.stream()
                .flatMap(PlottedLevel::allOf)
                .sorted(PlottedLevel.WORST_FIRST)
                .collect(Collectors.groupingBy(
                        plotted -> plotted.level().channel().quantity(), TreeMap::new, Collectors.toList()));
        return byQuantity.entrySet().stream()
                .map(levels -> of(rules, levels.getKey(), levels.getValue()))
                .toList();
    }

    private static LimitChart of(RuleSet rules, Quantity quantity, List<PlottedLevel> worstFirst) {
        LimitPlot plot = new LimitPlot(rules, quantity, first(MOST_DRAWN, worstFirst));
        List<Message> notes = new ArrayList<>(plot.notes());
        if (worstFirst.size() > MOST_DRAWN) {
            notes.add(Message.of("chart_worst_drawn", MOST_DRAWN, worstFirst.size()));
        }
        if (worstFirst.size() > MOST_ROWS) {
            notes.add(Message.of("chart_worst_listed", MOST_ROWS, worstFirst.size()));
        }
        return new LimitChart(
                Message.of("result_quantity_in", quantity, plot.unit().symbol()),
                plot.draw(),
                first(MOST_ROWS, worstFirst),
                notes);
    }

    private static List<PlottedLevel> first(int most, List<PlottedLevel> levels) {
        return levels.stream().limit(most).toList();
    }
}
