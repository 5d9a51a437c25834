package vn.truongan.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vn.truongan.explanation.Wording;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.Quantity;
import vn.truongan.regulation.Unit;
import vn.truongan.report.paper.Excerpt;
import vn.truongan.site.PointView;
import vn.truongan.site.Register;
import vn.truongan.text.Message;

/** What there is to measure for an order: each registered point, at each frequency that reaches it. */
record MeasuringPlan(Register register, String labName, LocalDate plannedOn) {

    /** The field sheet prints no more; the template has them all. */
    private static final int MOST_PRINTED_ROWS = 500;

    private static final int BLANK_ROWS = 8;

    private static final int MOST_TRANSMITTERS = 30;

    /** What labs' meters usually show. */
    private static final List<Unit> UNITS = List.of(Unit.V_PER_M, Unit.A_PER_M, Unit.MICROWATT_PER_CM2);

    private static final List<Quantity> QUANTITIES = List.of(Quantity.E, Quantity.H, Quantity.S);

    /** From the regulation's annex. */
    private static final List<Double> HEIGHTS_IN_METRES = List.of(0.5, 1.0, 1.5);

    /**
     * A point at one frequency.
     *
     * @param number the point's, from 1
     * @param band null where no registered transmitter reaches the point
     */
    record Row(int number, PointView point, @Nullable Band band) {

        public @Nullable Message frequency() {
            return band == null ? null : Wording.band(band);
        }
    }

    public List<Message> quantities() {
        return IntStream.range(0, QUANTITIES.size())
                .mapToObj(i -> Message.of(
                        "report_heading_quantity",
                        QUANTITIES.get(i),
                        UNITS.get(i).symbol()))
                .toList();
    }

    public List<Message> heights() {
        return HEIGHTS_IN_METRES.stream()
                .map(height -> Message.of("report_height", height))
                .toList();
    }

    public int valueColumns() {
        return QUANTITIES.size() * HEIGHTS_IN_METRES.size();
    }

    public int blankRows() {
        return BLANK_ROWS;
    }

    public Excerpt<Row> firstRows() {
        return Excerpt.of(rows(), MOST_PRINTED_ROWS);
    }

    public Excerpt<Message> transmitters() {
        return Excerpt.of(
                register.transmitters().stream()
                        .map(source -> Message.of(
                                "report_transmitter", source.name(), source.frequency(), source.powerWatts()))
                        .toList(),
                MOST_TRANSMITTERS);
    }

    List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        int number = 0;
        for (PointView point : register.points()) {
            number++;
            if (point.sources().isEmpty()) {
                rows.add(new Row(number, point, null));
            }
            for (Band band : new TreeSet<>(point.sources())) {
                rows.add(new Row(number, point, band));
            }
        }
        return rows;
    }
}
