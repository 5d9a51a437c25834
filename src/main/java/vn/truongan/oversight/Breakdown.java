package vn.truongan.oversight;

import java.util.List;
import vn.truongan.chart.Bar;
import vn.truongan.status.Situation;
import vn.truongan.web.Address;

/** Facilities by situation, for each province, kind of transmitter or day. */
public record Breakdown(List<Row> rows) {

    /**
     * One group.
     *
     * @param label text, a date or an enum
     * @param figures one for each situation, in order
     */
    public record Row(Object label, Address list, List<Figure> figures, Figure overdue) {
        public long total() {
            return figures.stream().mapToLong(Figure::count).sum();
        }
    }

    public List<Situation> situations() {
        return List.of(Situation.values());
    }

    /** By share, since a scale fit for masts would hide every other kind. */
    public Bar barOf(Row row) {
        return Bar.of(
                row.figures().stream()
                        .map(figure -> new Bar.Part(figure.of(), (double) figure.count()))
                        .toList(),
                (double) row.total());
    }
}
