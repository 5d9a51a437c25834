package vn.truongan.intake.value;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Text made fit to keep, to quote or to look up. */
public final class Texts {

    private static final int QUOTE_LENGTH = 60;
    private static final Pattern INVISIBLE =
            Pattern.compile("\\e\\[[0-9;]*m|[\\p{Cf}\\p{Cs}\\uFFFE\\uFFFF&&[^\\u200D]]");
    private static final Pattern BLANKS = Pattern.compile("[\\p{Cc}\\p{Z}]+");

    private Texts() {}

    /** In NFC, on one line, with single spaces and no control characters. */
    public static String clean(String text) {
        if (isPlainAscii(text)) {
            return text.strip();
        }
        String visible = INVISIBLE.matcher(text).replaceAll("");
        return Normalizer.normalize(BLANKS.matcher(visible).replaceAll(" ").strip(), Normalizer.Form.NFC);
    }

    public static String quote(String text) {
        return shorten(text, QUOTE_LENGTH);
    }

    public static String shorten(String text, int length) {
        return text.length() <= length ? clean(text) : clean(text.substring(0, length - 1)) + "…";
    }

    /** In lower case and without accents, and with ASCII for µ, ², dashes and full-width forms. */
    public static String fold(String text) {
        String lower = clean(text).toLowerCase(Locale.ROOT);
        if (isPlainAscii(lower)) {
            return lower;
        }
        StringBuilder folded = new StringBuilder(lower.length());
        String decomposed = Normalizer.normalize(lower, Normalizer.Form.NFD);
        for (int i = 0; i < decomposed.length(); i++) {
            char c = decomposed.charAt(i);
            // "10²" must not become 102.
            if (c == '²' && i > 0 && decomposed.charAt(i - 1) == 'm') {
                folded.append('2');
            } else if (Character.getType(c) != Character.NON_SPACING_MARK) {
                folded.append(ascii(c));
            }
        }
        return folded.toString();
    }

    /** Folded, and without the spaces and punctuation that people vary: "Tần số (MHz)" is "tansomhz". */
    public static String compact(String text) {
        StringBuilder compact = new StringBuilder();
        fold(text).chars().filter(c -> " _-/\\.,:;()[]*'\"".indexOf(c) < 0).forEach(c -> compact.append((char) c));
        return compact.toString();
    }

    private static char ascii(char c) {
        if (c >= '！' && c <= '～') {
            return (char) (c - '！' + '!');
        }
        return switch (c) {
            case 'đ', 'ð' -> 'd';
            case 'µ', 'μ' -> 'u';
            case '−' -> '-';
            case '’', '′' -> '\'';
            default -> Character.getType(c) == Character.DASH_PUNCTUATION ? '-' : c;
        };
    }

    private static boolean isPlainAscii(String text) {
        char previous = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~' || (c == ' ' && previous == ' ')) {
                return false;
            }
            previous = c;
        }
        return true;
    }
}
