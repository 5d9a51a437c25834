package vn.truongan.benchmark;

import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Random;
import vn.truongan.intake.ReadingFiles;
import vn.truongan.testing.Api;

/** An invented CSV file, with a column for each of ten bands and a row for each point and second. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record ReadingsFile(int points, int readings, byte[] bytes) {
    private static final int[] BANDS_MHZ = {100, 200, 500, 700, 800, 900, 1800, 2100, 2600, 3500};

    static ReadingsFile of(int points, int readings) {
        return padded(points, readings, 0);
    }

    /** With a column of notes that fills it up to the largest size that is taken. */
    static ReadingsFile filledUp(int points, int readings) {
        int spare = ReadingFiles.MAX_BYTES - of(points, readings).bytes().length;
        return padded(points, readings, spare / (readings / BANDS_MHZ.length));
    }

    String title() {
        return Table.number("%,d readings at %,d points (%.1f MB)", readings, points, bytes.length / 1048576.0);
    }

    private static ReadingsFile padded(int points, int readings, int noteLength) {
        Random random = new Random(readings);
        LocalDateTime start = Api.today().minusDays(1).atStartOfDay();
        String note = "x".repeat(noteLength);
        StringBuilder csv = new StringBuilder("Point,Minutes per day,Time");
        for (int mhz : BANDS_MHZ) {
            csv.append(",E ").append(mhz).append(" MHz (V/m)");
        }
        csv.append(",Note\n");
        int rowsOfAPoint = readings / BANDS_MHZ.length / points;
        for (int point = 1; point <= points; point++) {
            for (int second = 0; second < rowsOfAPoint; second++) {
                csv.append("P").append(point).append(",120,");
                csv.append(start.plusSeconds(second).format(DateTimeFormatter.ISO_LOCAL_DATE_TIME));
                for (int band = 0; band < BANDS_MHZ.length; band++) {
                    csv.append(',').append(random.nextInt(10, 200) / 100.0);
                }
                csv.append(',').append(note).append('\n');
            }
        }
        return new ReadingsFile(points, readings, csv.toString().getBytes(StandardCharsets.UTF_8));
    }
}
