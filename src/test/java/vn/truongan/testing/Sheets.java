package vn.truongan.testing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** Files of readings. */
public final class Sheets {

    public static final String CODAN = "CODAN - lúc phát sóng";

    private Sheets() {}

    /** Rows of point, quantity, frequency in MHz, value and unit. */
    public static String of(String... rows) {
        return "point,quantity,frequency_mhz,value,unit\n" + String.join("\n", rows) + "\n";
    }

    public static String thaiBinh() {
        try (InputStream file = Sheets.class.getResourceAsStream("/samples/thai-binh-tall.csv")) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The same survey once the CODAN's field has been brought down. */
    public static String thaiBinhAfterFix() {
        return thaiBinh().replace("3-30,48.6,", "3-30,8.2,").replace("3-30,12.4,", "3-30,5.1,");
    }
}
