package vn.truongan.intake.grid;

import java.nio.charset.StandardCharsets;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import vn.truongan.text.Message;

/** Tells a file's format from its content. */
public final class Grids {

    private static final Pattern MARKUP = Pattern.compile("(?i)\\s*<(\\?xml|!doctype|html|table)");
    private static final Pattern IMAGE = Pattern.compile(
            "(?s)\\x89PNG|\\xFF\\xD8\\xFF|GIF8[79]a|RIFF....WEBP|II\\*\\x00|MM\\x00\\*|BM....\\x00{4}|....ftyp");

    private Grids() {}

    /**
     * Refuses what is neither text nor a workbook.
     *
     * @param knownHeadings counts the headings in a row, which shows the separator of a text file
     */
    public static Grid open(byte[] bytes, ToIntFunction<Row> knownHeadings) {
        String start = new String(bytes, 0, Math.min(bytes.length, 16), StandardCharsets.ISO_8859_1);
        if (TextFile.startsWith(bytes, 'P', 'K', 3, 4)) {
            return new Xlsx(bytes);
        }
        if (TextFile.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            return new Xls(bytes);
        }
        if (start.startsWith("%PDF")) {
            throw Unreadable.because(Message.of("intake_file_pdf"));
        }
        if (IMAGE.matcher(start).lookingAt()) {
            throw Unreadable.because(Message.of("intake_file_image"));
        }
        TextFile text = new TextFile(bytes);
        String head = text.head();
        if (MARKUP.matcher(head).lookingAt()) {
            throw Unreadable.because(Message.of("intake_file_markup"));
        }
        if (isBinary(head)) {
            throw Unreadable.because(Message.of("intake_file_unknown"));
        }
        return new DelimitedText(text, knownHeadings);
    }

    /** NUL does not count, because meters pad their text with it. */
    private static boolean isBinary(String head) {
        return head.chars()
                        .filter(c -> c > 0 && c < ' ' && !Character.isWhitespace(c))
                        .count()
                > 2 + head.length() / 25;
    }
}
