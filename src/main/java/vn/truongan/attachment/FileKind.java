package vn.truongan.attachment;

import java.util.HexFormat;
import java.util.stream.Stream;
import vn.truongan.input.Upload;

/** What may be attached. None of these runs script in a browser's page, as SVG or HTML would. */
enum FileKind {
    PDF("255044462d.*", "pdf"),
    JPEG("ffd8ff.*", "jpg", "jpeg"),
    PNG("89504e470d0a1a0a.*", "png"),
    WEBP("52494646.{8}57454250", "webp"),
    HEIC(".{8}66747970.*", "heic"),
    OFFICE("504b0304.*", "docx", "xlsx"),
    OLD_OFFICE("d0cf11e0a1b11ae1.*", "doc", "xls");

    private static final int SIGNATURE_BYTES = 12;

    private final String signature;
    private final String endings;

    FileKind(String signature, String... endings) {
        this.signature = signature;
        this.endings = "(?i).*\\.(" + String.join("|", endings) + ")";
    }

    /** Both the name and the first bytes must be of a known kind, since the name decides what opens the file. */
    static boolean allows(Upload file) {
        String start = HexFormat.of().formatHex(file.content(), 0, Math.min(file.content().length, SIGNATURE_BYTES));
        return Stream.of(values()).anyMatch(kind -> start.matches(kind.signature))
                && Stream.of(values()).anyMatch(kind -> file.fileName().matches(kind.endings));
    }
}
