package vn.truongan.intake;

import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import vn.truongan.intake.grid.Cell;
import vn.truongan.intake.value.BadValue;
import vn.truongan.intake.value.Texts;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.Unit;

/** Fields at Work ExpoM-RF: tabs, and a column for each band. Its peaks, means and totals repeat the RMS columns. */
final class ExpomLog implements MeterLog {

    private static final Pattern HEADER = Pattern.compile("(?m)^Date&Time\\t.*MHz \\(RMS\\)");
    private static final Pattern RMS = Pattern.compile("(\\d.*Hz) \\(RMS\\)");
    private static final Pattern SENSITIVITY = Pattern.compile("Sensitivity: Up to ([\\d.,]+) ?V/m");
    private static final Pattern CLOCK = Pattern.compile("\\d:\\d\\d:\\d\\d");
    private static final DateTimeFormatter TIME = MeterRecords.format("M/d/uuuu H:mm:ss");

    private record BandColumn(int index, String heading, Band band) {}

    private List<BandColumn> columns = List.of();
    private MeterRecords.@Nullable Range range;

    static boolean wrote(String head) {
        return HEADER.matcher(head).find();
    }

    @Override
    public Line read(String line, MeterRecords records) {
        String[] cells = line.split("\t", -1);
        if (Character.isDigit(line.charAt(0)) || CLOCK.matcher(cells[0]).find()) {
            readRecord(line, cells, records);
            return Line.RECORD;
        }
        if (cells[0].equals("Date&Time")) {
            columns = bandColumns(cells);
        }
        Matcher sensitivity = SENSITIVITY.matcher(Texts.quote(line));
        if (sensitivity.lookingAt()) {
            range = new MeterRecords.Range(null, MeterRecords.number(sensitivity.group(1)));
        }
        return Line.MESSAGE;
    }

    private void readRecord(String line, String[] cells, MeterRecords records) {
        if (range == null || columns.isEmpty()) {
            records.lacksHeader(range == null ? "Sensitivity: Up to … V/m" : "Date&Time");
            return;
        }
        if (cells.length <= columns.get(columns.size() - 1).index()) {
            throw BadValue.quoting("intake_meter_record", line);
        }
        Instant time = MeterRecords.time(cells[0], TIME, "03/25/2026 08:30:00");
        for (BandColumn column : columns) {
            Cell cell = Cell.of(cells[column.index()]);
            if (!cell.isBlank()) {
                records.add(column.heading(), cell.text(), Unit.V_PER_M, column.band(), range, time);
            }
        }
    }

    private static List<BandColumn> bandColumns(String[] headings) {
        List<BandColumn> columns = new ArrayList<>();
        for (int i = 0; i < headings.length; i++) {
            String heading = Texts.quote(headings[i]);
            Matcher rms = RMS.matcher(heading);
            if (rms.matches()) {
                columns.add(new BandColumn(i, heading, MeterRecords.band(rms.group(1))));
            }
        }
        return columns;
    }
}
