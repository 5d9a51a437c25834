package vn.truongan.intake.grid;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Bytes that hold text, with the encoding told from them. */
public final class TextFile {

    private static final Charset WINDOWS_1258 = Charset.forName("windows-1258");
    private static final int HEAD_LENGTH = 64 * 1024;

    private final byte[] bytes;
    private final Charset charset;

    public TextFile(byte[] bytes) {
        this.bytes = bytes;
        this.charset = charsetOf(bytes);
    }

    /** Enough of the start to tell the layout. */
    public String head() {
        String head = new String(bytes, 0, Math.min(bytes.length, HEAD_LENGTH), charset);
        return head.startsWith("\uFEFF") ? head.substring(1) : head;
    }

    /** Gives each line that is not blank with its number. CR CR LF, as serial loggers write it, ends one line. */
    public void forEachLine(BiConsumer<Integer, String> action) {
        try (RowBoundReader reader = reader();
                BufferedReader buffered = new BufferedReader(reader)) {
            int number = 0;
            boolean doubledEnds = head().contains("\r\r\n");
            boolean afterText = false;
            for (String line = buffered.readLine(); line != null; line = buffered.readLine()) {
                reader.endRow();
                if (!(doubledEnds && afterText && line.isEmpty())) {
                    number++;
                }
                afterText = !line.isEmpty();
                String text = Cell.strip(line);
                if (!text.isEmpty()) {
                    action.accept(number, text);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Undecodable bytes become U+FFFD, which is refused later in the cell where it matters. */
    RowBoundReader reader() {
        int mark = startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : hasUtf16Mark(bytes) ? 2 : 0;
        return new RowBoundReader(
                new InputStreamReader(new ByteArrayInputStream(bytes, mark, bytes.length - mark), charset));
    }

    static boolean startsWith(byte[] bytes, int... prefix) {
        return bytes.length >= prefix.length
                && IntStream.range(0, prefix.length).allMatch(i -> bytes[i] == (byte) prefix[i]);
    }

    private static boolean hasUtf16Mark(byte[] bytes) {
        return startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF);
    }

    private static Charset charsetOf(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE) || mostlyZeroFrom(bytes, 1)) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(bytes, 0xFE, 0xFF) || mostlyZeroFrom(bytes, 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return startsWith(bytes, 0xEF, 0xBB, 0xBF) || isMostlyUtf8(bytes) ? StandardCharsets.UTF_8 : WINDOWS_1258;
    }

    /** In UTF-16 every second byte of Latin text is zero. */
    private static boolean mostlyZeroFrom(byte[] bytes, int offset) {
        int pairs = Math.min(bytes.length / 2, 100);
        return IntStream.range(0, pairs).filter(i -> bytes[2 * i + offset] == 0).count() > pairs * 0.6;
    }

    /** One stray byte must not turn a whole UTF-8 file into another code page. */
    private static boolean isMostlyUtf8(byte[] bytes) {
        int sequences = 0;
        int strays = 0;
        int at = 0;
        while (at < bytes.length) {
            int length = sequenceLength(bytes, at);
            sequences += length > 1 ? 1 : 0;
            strays += length == 0 ? 1 : 0;
            at += Math.max(length, 1);
        }
        return sequences >= strays;
    }

    /** Zero where no UTF-8 sequence starts. */
    private static int sequenceLength(byte[] bytes, int at) {
        int lead = bytes[at] & 0xFF;
        int length = lead < 0x80 ? 1 : lead < 0xC2 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : lead < 0xF5 ? 4 : 0;
        for (int i = 1; i < length; i++) {
            if (at + i >= bytes.length || (bytes[at + i] & 0xC0) != 0x80) {
                return 0;
            }
        }
        return length;
    }
}
