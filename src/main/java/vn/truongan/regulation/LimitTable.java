package vn.truongan.regulation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A table of limits as it is printed: a column for each quantity, a row for each range of frequencies. */
public record LimitTable(Citation citation, Edges edges, List<Column> columns, List<Row> rows) {

    /** Which row a frequency on the edge between two belongs to. */
    public enum Edges {
        /** A row includes its upper edge; only the first includes its lower edge. */
        LOWER_ROW,
        /** Both rows include it, so the stricter holds. */
        BOTH_ROWS
    }

    public record Column(Quantity quantity, Unit unit) {}

    /** Has one cell for each column. */
    public record Row(Band band, List<Cell> cells) {}

    /** A piece of the limit curve in base units. On logarithmic axes it is a straight line. */
    public record Segment(Band band, double fromValue, double toValue) {}

    static LimitTable of(Citation citation, Edges edges, Quantity... quantities) {
        List<Column> columns = Stream.of(quantities)
                .map(quantity -> new Column(quantity, quantity.baseUnit()))
                .toList();
        return new LimitTable(citation, edges, columns, List.of());
    }

    /** Sets the unit of the columns that it fits. */
    LimitTable in(Unit unit) {
        List<Column> converted = columns.stream()
                .map(column -> unit.fits(column.quantity()) ? new Column(column.quantity(), unit) : column)
                .toList();
        return new LimitTable(citation, edges, converted, rows);
    }

    LimitTable row(double fromMHz, double toMHz, Cell... cells) {
        if (cells.length != columns.size()) {
            throw new IllegalArgumentException("A row of " + citation + " needs " + columns.size() + " cells");
        }
        Row row = new Row(new Band(fromMHz, toMHz), List.of(cells));
        return new LimitTable(
                citation,
                edges,
                columns,
                Stream.concat(rows.stream(), Stream.of(row)).toList());
    }

    /** The strictest limit of each row that the band reaches. Formulas are monotonic, so it lies at one end. */
    Stream<Limit> limits(Quantity quantity, Band band) {
        return rows.stream()
                .filter(row -> reaches(band, row))
                .flatMap(row -> Stream.concat(
                        limitAt(
                                quantity,
                                row,
                                Math.max(band.fromMHz(), row.band().fromMHz()))
                                .stream(),
                        limitAt(quantity, row, Math.min(band.toMHz(), row.band().toMHz())).stream()));
    }

    Stream<Segment> curve(Quantity quantity) {
        return rows.stream().flatMap(row -> segment(quantity, row).stream());
    }

    private Optional<Segment> segment(Quantity quantity, Row row) {
        Band band = row.band();
        return limitAt(quantity, row, band.fromMHz())
                .flatMap(from ->
                        limitAt(quantity, row, band.toMHz()).map(to -> new Segment(band, from.value(), to.value())));
    }

    private boolean reaches(Band band, Row row) {
        boolean includesLowerEdge = edges == Edges.BOTH_ROWS || row.equals(rows.get(0));
        return band.overlaps(row.band())
                && (includesLowerEdge || band.toMHz() > row.band().fromMHz());
    }

    private Optional<Limit> limitAt(Quantity quantity, Row row, double mhz) {
        Optional<Limit> printed = printedLimit(quantity, row, mhz);
        if (printed.isPresent() || !quantity.isField()) {
            return printed;
        }
        return printedLimit(Quantity.S, row, mhz)
                .map(density -> new Limit(
                        PlaneWave.field(quantity, density.value()),
                        citation,
                        row.band(),
                        true,
                        density.interpretations()));
    }

    private Optional<Limit> printedLimit(Quantity quantity, Row row, double mhz) {
        for (int i = 0; i < columns.size(); i++) {
            Cell cell = row.cells().get(i);
            if (columns.get(i).quantity() == quantity && cell.hasLimit()) {
                double value = columns.get(i).unit().toBase(cell.at(mhz));
                return Optional.of(new Limit(value, citation, row.band(), false, cell.interpretations()));
            }
        }
        return Optional.empty();
    }
}
