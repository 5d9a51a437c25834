package vn.truongan.intake;

import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import vn.truongan.intake.value.BadValue;
import vn.truongan.intake.value.Decimals;
import vn.truongan.intake.value.Texts;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.Unit;

/** Wavecontrol MonitEM: band and unit in the header, then date, time, value and GPS sentences. */
final class WavecontrolLog implements MeterLog {

    private static final Pattern HEADER = Pattern.compile("(?m)^Date:,Time,Value");

    /** The meter spells it "Frecuencies". */
    private static final Pattern SETTING = Pattern.compile("(Fre[cq]uencies|Units): ?(.+)");

    private static final Pattern RECORD = Pattern.compile("^\\d|\\d:\\d\\d:\\d\\d,");
    private static final DateTimeFormatter TIME = MeterRecords.format("uuuu/M/d H:mm:ss");

    private @Nullable Band band;
    private @Nullable Unit unit;

    static boolean wrote(String head) {
        return HEADER.matcher(head).find();
    }

    @Override
    public Line read(String line, MeterRecords records) {
        if (RECORD.matcher(line).find()) {
            readRecord(line, records);
            return Line.RECORD;
        }
        Matcher setting = SETTING.matcher(Texts.quote(line));
        if (setting.matches() && setting.group(1).equals("Units")) {
            unit = records.unit(setting.group(2));
        } else if (setting.matches()) {
            band = MeterRecords.band(setting.group(2));
        }
        return Line.MESSAGE;
    }

    private void readRecord(String line, MeterRecords records) {
        String[] cells = line.split(",", 5);
        // Digits straight after the value would be the rest of it, split off by a decimal comma.
        if (cells.length < 3 || (cells.length > 3 && Decimals.isPlain(cells[3]))) {
            throw BadValue.quoting("intake_meter_record", line);
        }
        if (unit == null) {
            records.lacksHeader("Units:");
            return;
        }
        Instant time = MeterRecords.time(cells[0] + " " + cells[1], TIME, "2026/03/25,08:30:00");
        records.add("Value", cells[2], unit, band, MeterRecords.Range.UNKNOWN, time);
    }
}
