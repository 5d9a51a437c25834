package vn.truongan.intake;

import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vn.truongan.intake.value.BadValue;
import vn.truongan.intake.value.Texts;

/** Narda AMB-8059 with a single-band probe: a capture of its serial line, which names no frequency. */
final class NardaLog implements MeterLog {

    private static final Pattern SIGN = Pattern.compile("(?m)^(?:#BM [A-Z]{3}=|MES=.*-->)");

    /** The probe's name and date; then its unit, divider, top and floor. */
    private static final Pattern PROBE = Pattern.compile("#BM PRB=[^;]*; ?[^:]+:[\\d.]+:([\\d.]+):([\\d.]+)");

    private static final Pattern RECORD = Pattern.compile("MES=([^;]*);(?: *;){3}([^;]+);[^>]*-->([^*]+)\\*;?");
    private static final DateTimeFormatter TIME = MeterRecords.format("d/M/uu H:mm:ss");

    private MeterRecords.Range range = MeterRecords.Range.UNKNOWN;

    static boolean wrote(String head) {
        return SIGN.matcher(head).find();
    }

    @Override
    public Line read(String written, MeterRecords records) {
        String line = Texts.clean(written);
        if (line.startsWith("MES=") || line.contains("-->")) {
            readRecord(line, records);
            return Line.RECORD;
        }
        Matcher probe = PROBE.matcher(line);
        if (probe.lookingAt()) {
            range = new MeterRecords.Range(MeterRecords.number(probe.group(2)), MeterRecords.number(probe.group(1)));
        }
        return Line.MESSAGE;
    }

    private void readRecord(String line, MeterRecords records) {
        Matcher record = RECORD.matcher(line);
        if (!record.matches()) {
            throw BadValue.quoting("intake_meter_record", line);
        }
        Instant time = MeterRecords.time(record.group(3), TIME, "25/03/26 08:30:00");
        records.add("MES", record.group(1), records.unit(record.group(2)), null, range, time);
    }
}
