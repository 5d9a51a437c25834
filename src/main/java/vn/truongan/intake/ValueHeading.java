package vn.truongan.intake;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import vn.truongan.intake.value.Frequencies;
import vn.truongan.intake.value.Terms;
import vn.truongan.intake.value.Texts;
import vn.truongan.intake.value.Units;
import vn.truongan.regulation.Quantity;
import vn.truongan.regulation.Unit;

/**
 * What the heading of a column of values says, as in "Cường độ điện trường 900 MHz, cao 1,5 m (V/m)".
 *
 * @param understood no word is left over. One that is might change the meaning, as an axis or "dB" would
 */
record ValueHeading(
        @Nullable Quantity quantity,
        @Nullable String unit,
        @Nullable String frequency,
        @Nullable String position,
        boolean understood) {

    private static final Pattern FREQUENCY = Pattern.compile(
            "(?<![\\d.,])(?:\\d[\\d.,]* ?(?:[kmg]?hz)?" + Frequencies.TO + ")?\\d[\\d.,]* ?[kmg]?hz\\b");
    private static final Pattern UNIT =
            Pattern.compile("(?<![a-z])(?:(?:[mk]?v|m?a)(?: ?/ ?| per | )?m|[mu]?w(?: ?/ ?| per | )?c?m\\^?2"
                    + "|w ?/ ?kg|[mu]t|mg|ma(?! (?:so|mau|diem|vi tri|hieu)))(?![a-z\\d])|(?<=[(\\[])[ag](?=[)\\]])");
    private static final Pattern HEIGHT = Pattern.compile("(?:\\bh ?= ?)?(?<![\\d.,])(\\d+(?:[.,]\\d+)? ?c?m)\\b");
    private static final Pattern BODY_PART =
            Pattern.compile("\\b(?:ngang |tam )?(dau|nguc|bung|head|chest|abdomen)\\b");
    private static final Pattern FILLER = Pattern.compile(
            "\\b(?:ket qua|gia tri|tri so|so do|muc do|do duoc|do cao|chieu cao|tan so cao|tan so radio"
                    + "|hieu dung|trung binh|lon nhat|cao nhat|cuc dai|lan(?: do)? \\d+|values?|results?|readings?|measured|measurements?|level|height"
                    + "|(?:run|trial|repeat) \\d+|rms|avg|average|mean|max(?:imum)?|tb|at|tai|o|(?<!cuong |mat )do|cao)\\b");
    private static final Pattern HEIGHT_SCALE = Pattern.compile("(?:do cao|chieu cao|height) ?[(\\[](c?m)[)\\]]");

    /** Without its accent "mã", a code, would be mA. */
    private static final Pattern CODE = Pattern.compile("(?iu)mã");

    private static final Map<String, String> ACCENTED = Map.of("dau", "đầu", "nguc", "ngực", "bung", "bụng");

    private static final Pattern PUNCTUATION = Pattern.compile("[ ()\\[\\],.:;/*@-]+");

    static ValueHeading parse(String heading) {
        String folded = Texts.fold(CODE.matcher(Texts.clean(heading)).replaceAll("code"));
        StringBuilder rest = new StringBuilder(folded.replace('_', ' '));
        take(HEIGHT_SCALE, rest, 0);
        String frequency = take(FREQUENCY, rest, 0);
        String unit = take(UNIT, rest, 0);
        String height = take(HEIGHT, rest, 1);
        String position = height != null ? height : accented(take(BODY_PART, rest, 1));
        String words = PUNCTUATION.matcher(FILLER.matcher(rest).replaceAll(" ")).replaceAll("");
        Quantity quantity = Terms.findQuantity(words).orElse(null);
        boolean saysSomething = !Texts.compact(heading).isEmpty();
        return new ValueHeading(
                quantity, unit, frequency, position, saysSomething && (quantity != null || words.isEmpty()));
    }

    Optional<ColumnRole> role() {
        return understood
                ? Optional.of(quantity != null ? ColumnRole.of(quantity) : ColumnRole.VALUE)
                : Optional.empty();
    }

    /** The unit of the bare numbers under a heading such as "E (V/m) tại độ cao (cm)". */
    static Optional<String> heightScale(String heading) {
        return Optional.ofNullable(take(HEIGHT_SCALE, new StringBuilder(Texts.fold(heading)), 1));
    }

    /** Whether this names a unit that the column's heading rules out. */
    boolean contradicts(Column column) {
        ValueHeading other = parse(column.heading());
        Unit ours = unit == null ? null : Units.find(unit).orElse(null);
        Unit theirs = other.unit == null ? null : Units.find(other.unit).orElse(null);
        if (ours == null) {
            return false;
        }
        return theirs != null ? ours != theirs : other.quantity != null && !ours.fits(other.quantity);
    }

    private static @Nullable String accented(@Nullable String bodyPart) {
        return bodyPart == null ? null : ACCENTED.getOrDefault(bodyPart, bodyPart);
    }

    private static @Nullable String take(Pattern pattern, StringBuilder text, int group) {
        Matcher matcher = pattern.matcher(text);
        if (!matcher.find()) {
            return null;
        }
        String taken = matcher.group(group);
        text.replace(matcher.start(), matcher.end(), " ");
        return taken;
    }
}
