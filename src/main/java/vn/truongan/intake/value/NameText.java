package vn.truongan.intake.value;

import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import vn.truongan.text.Message;

/** The names of points, jobs and positions. */
public final class NameText {

    public static final int MAX_LENGTH = 200;

    private static final Pattern UNICODE_VIETNAMESE = Pattern.compile("[\\u1EA0-\\u1EF9]");
    private static final Pattern QUESTION_MARK_IN_WORD = Pattern.compile("\\p{L}\\?|\\?\\p{L}|\\?\\?");

    /** UTF-8 that was opened as Windows-1252 or Windows-1258 and saved again. */
    private static final Pattern TWICE_ENCODED =
            Pattern.compile("á[º»]|[ÃĂ][\\u00A1-\\u00BD]|Ä[‘ƒ]|Æ[°¡]|[À-ÖØ-öø-ÿ]{4}");

    /** TCVN3 keeps its letters where Latin-1 has signs and capitals: "m¸y ph¸t", "®iÖn". */
    private static final Pattern TCVN3 = Pattern.compile(
            "\\p{L}[¡-¬¶¸¹¾]\\p{L}|[a-z][¨©ª«¬¸µ¶¹]|®\\p{L}|\\b[¨©ª¸]\\p{L}"
                    + "|[a-z][Æ-ÖØ-Þ]|\\b\\p{L}{1,3}\\u00AD[¬êëíîåæçèé]|[b-df-hj-np-tv-xB-DF-HJ-NP-TV-X][\\u0300-\\u0323]");

    /** VNI writes the accent as a second letter: "maùy phaùt", "ñieän". */
    private static final Pattern VNI =
            Pattern.compile("(?iu)[aeouyôö][øû]|[aeyôö]ù|[aoôö]ï|[aeo][äåâ]|a[êëáà]|e[áà]|öô|\\bñ[aeiouôö]");

    private NameText() {}

    /** Null where nothing visible is written. */
    public static @Nullable String parse(String text) {
        String name = text.length() > 10 * MAX_LENGTH ? text : Texts.clean(text);
        if (name.length() > MAX_LENGTH) {
            throw new BadValue(Message.of("intake_name_too_long", Texts.quote(name), MAX_LENGTH));
        }
        return name.isEmpty() ? null : name;
    }

    /** A file may have been through other encodings, and a garbled name would make a new point. */
    public static @Nullable String parseFromFile(String text) {
        String name = parse(text);
        garbling(text).ifPresent(cause -> {
            throw new BadValue(cause);
        });
        return name;
    }

    public static Optional<Message> garbling(String written) {
        if (written.chars().allMatch(c -> c < 0x80 && c != '?')) {
            return Optional.empty();
        }
        String text = Normalizer.normalize(written, Normalizer.Form.NFC);
        boolean keptItsAccents = UNICODE_VIETNAMESE.matcher(text).find();
        if (text.indexOf(0xFFFD) >= 0
                || TWICE_ENCODED.matcher(text).find()
                || (!keptItsAccents && QUESTION_MARK_IN_WORD.matcher(text).find())) {
            return Optional.of(Message.of("intake_accents_lost", Texts.quote(text)));
        }
        if (!keptItsAccents && (TCVN3.matcher(text).find() || VNI.matcher(text).find())) {
            return Optional.of(Message.of("intake_legacy_font", Texts.quote(text)));
        }
        return Optional.empty();
    }
}
