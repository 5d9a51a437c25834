package vn.truongan.regulation;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How the names of points and jobs compare. */
public final class Names {

    private static final Pattern SPACES = Pattern.compile("[\\p{IsWhite_Space}\\u200B\\uFEFF]+");
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final Pattern DASH = Pattern.compile("[\\p{Pd}\\u2212]");

    /** In oa, oe and uy one spelling puts the tone mark on the first vowel, the other on the second. */
    private static final Pattern TONE_ON_FIRST_VOWEL =
            Pattern.compile("(o(?=.[ae])|u(?=.y))([\\u0300\\u0301\\u0303\\u0309\\u0323])([aey])(?!\\p{M})");

    private Names() {}

    /** Equal for names that differ only in encoding, case, spacing, kind of dash or tone placement. Accents count. */
    public static String key(String name) {
        String key = Normalizer.normalize(name, Normalizer.Form.NFD).toLowerCase(Locale.ROOT);
        key = SPACES.matcher(key).replaceAll(" ").strip();
        key = INVISIBLE.matcher(key).replaceAll("");
        key = DASH.matcher(key).replaceAll("-");
        key = TONE_ON_FIRST_VOWEL.matcher(key).replaceAll("$1$3$2");
        return Normalizer.normalize(key, Normalizer.Form.NFC);
    }

    static @Nullable String blankToNull(@Nullable String name) {
        return name == null || name.isEmpty() || SPACES.matcher(name).matches() ? null : name;
    }
}
