package vn.truongan.instrument;

import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A calibration certificate. It holds on both its first and its last day. */
public record Calibration(
        UUID id,
        String number,
        String issuer,
        LocalDate from,
        LocalDate until,
        @Nullable Scan scan) {

    /** What is known of the scanned certificate, without its bytes. */
    public record Scan(ScanFormat format, String sha256) {}

    boolean covers(LocalDate day) {
        return !day.isBefore(from) && !day.isAfter(until);
    }
}
