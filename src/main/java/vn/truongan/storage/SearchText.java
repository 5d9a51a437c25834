package vn.truongan.storage;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Text folded for search, so that "dai phat" finds "Đài phát". */
public final class SearchText {

    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
    private static final Pattern GAPS = Pattern.compile("[\\p{Z}\\p{C}]+");
    private static final int MAX_WORDS = 12;

    private SearchText() {}

    public static String of(String... parts) {
        String decomposed = Normalizer.normalize(String.join(" ", parts), Normalizer.Form.NFD);
        String plain = ACCENTS.matcher(decomposed).replaceAll("");
        return GAPS.matcher(plain.toLowerCase(Locale.ROOT).replace('đ', 'd'))
                .replaceAll(" ")
                .strip();
    }

    public static List<String> words(String query) {
        return GAPS.splitAsStream(of(query))
                .filter(word -> !word.isEmpty())
                .limit(MAX_WORDS)
                .toList();
    }
}
