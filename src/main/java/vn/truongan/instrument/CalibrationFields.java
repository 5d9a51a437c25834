package vn.truongan.instrument;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import vn.truongan.input.Fields;
import vn.truongan.storage.Hashes;
import vn.truongan.text.Message;

/** Reads a certificate from a form or a JSON body. */
final class CalibrationFields {

    static final int MAX_SCAN_MEGABYTES = 10;

    private static final int OLDEST_YEARS = 30;
    private static final int LONGEST_YEARS = 10;

    private CalibrationFields() {}

    /** An empty file is none, and leaves the scan that was kept. */
    static Calibration read(UUID id, Fields fields, byte[] file, Calibration.@Nullable Scan kept, LocalDate today) {
        String number = fields.text("number", 100);
        String issuer = fields.text("issuer", 200);
        LocalDate from = fields.date("from", today.minusYears(OLDEST_YEARS), today);
        LocalDate until = fields.date("until", from, today.plusYears(LONGEST_YEARS));
        return new Calibration(id, number, issuer, from, until, file.length == 0 ? kept : scan(fields, file));
    }

    /** As a form shows it. */
    static Map<String, Object> of(Calibration calibration) {
        return Map.of(
                "number", calibration.number(),
                "issuer", calibration.issuer(),
                "from", calibration.from(),
                "until", calibration.until());
    }

    /** Reads no more of an upload than it takes to see that it is too large. */
    static byte[] bytesOf(@Nullable FileUpload upload) throws IOException {
        if (upload == null) {
            return new byte[0];
        }
        try (InputStream content = Files.newInputStream(upload.filePath())) {
            return content.readNBytes((MAX_SCAN_MEGABYTES << 20) + 1);
        }
    }

    private static Calibration.@Nullable Scan scan(Fields fields, byte[] file) {
        Optional<ScanFormat> format = ScanFormat.of(file);
        if (file.length > MAX_SCAN_MEGABYTES << 20) {
            fields.reject("file", Message.of("instrument_scan_too_large", MAX_SCAN_MEGABYTES));
        } else if (format.isEmpty()) {
            fields.reject("file", Message.of("instrument_scan_format"));
        }
        return format.map(known -> new Calibration.Scan(known, Hashes.of(file))).orElse(null);
    }
}
