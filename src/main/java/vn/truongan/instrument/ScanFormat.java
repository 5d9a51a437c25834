package vn.truongan.instrument;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;

/** What a scanned certificate may be. None of these runs script in a browser's page, as SVG or HTML would. */
public enum ScanFormat {
    PDF("application/pdf", "255044462d"),
    JPEG("image/jpeg", "ffd8ff"),
    PNG("image/png", "89504e470d0a1a0a");

    private final String mediaType;
    private final String signature;

    ScanFormat(String mediaType, String signature) {
        this.mediaType = mediaType;
        this.signature = signature;
    }

    /** Told from the first bytes, whatever the file is called. */
    static Optional<ScanFormat> of(byte[] content) {
        String start = HexFormat.of().formatHex(content, 0, Math.min(content.length, Long.BYTES));
        return Arrays.stream(values())
                .filter(format -> start.startsWith(format.signature))
                .findFirst();
    }

    String mediaType() {
        return mediaType;
    }

    String extension() {
        return name().toLowerCase(Locale.ROOT);
    }
}
