package vn.truongan.intake.value;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import vn.truongan.intake.grid.Cell;
import vn.truongan.text.Language;
import vn.truongan.text.Message;

/**
 * Reads numbers with either decimal mark. Only the likes of "1.500" need to know which one the writer uses; all other
 * numbers speak for themselves, and are remembered as evidence.
 */
public final class Decimals {

    /** Matches the extent of a number in folded text. Whether its marks make sense is decided later. */
    public static final String NUMBER = "[.,]?\\d(?:[\\d.,]| (?=\\d{3})){0,39}(?:e[+-]?\\d{1,3})?";

    private static final int MAX_DIGITS = 41;

    public static final String AMBIGUITY = "intake_ambiguous_number";

    private static final Pattern AMBIGUOUS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("[1-9]\\d{0,2}([., ])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)([.,])\\d+)?");

    private final @Nullable Character mark;
    private final boolean typed;
    private final Set<Character> marksSeen = new HashSet<>();
    private boolean metAmbiguity;

    private Decimals(@Nullable Character mark, boolean typed) {
        this.mark = mark;
        this.typed = typed;
    }

    /** For a file, whose mark may be unknown. */
    public static Decimals withMark(@Nullable Character mark) {
        return new Decimals(mark, false);
    }

    /** People type either mark whatever the page's language, so the other mark is not taken for thousands. */
    public static Decimals typedIn(Language language) {
        return new Decimals(language.decimalMark(), true);
    }

    /** Digits, with at most one mark among them. Nearly every value is so, and is spared the patterns. */
    public static boolean isPlain(String text) {
        boolean marked = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c == '.' || c == ',') && !marked && i > 0 && i < text.length() - 1) {
                marked = true;
            } else if (c < '0' || c > '9') {
                return false;
            }
        }
        return !text.isEmpty() && text.length() <= MAX_DIGITS;
    }

    public Decimals forCell(Cell cell) {
        return cell.numeric() ? withMark('.') : this;
    }

    /** The mark that would settle the numbers refused so far, if all the others agree on one. */
    public Optional<Character> markLearnt() {
        return metAmbiguity && marksSeen.size() == 1 ? marksSeen.stream().findFirst() : Optional.empty();
    }

    /** Reads a match of {@link #NUMBER}. */
    public BigDecimal read(String number) {
        int exponent = number.indexOf('e');
        String digits = exponent < 0 ? number : number.substring(0, exponent);
        if (exponent < 0 && digits.length() > 4 && AMBIGUOUS.matcher(digits).matches()) {
            return settle(digits);
        }
        if (isPlain(digits) || isPlain("0" + digits)) {
            if (digits.indexOf(',') >= 0 || digits.indexOf('.') >= 0) {
                marksSeen.add(digits.indexOf(',') >= 0 ? ',' : '.');
            }
            return new BigDecimal(number.replace(',', '.'));
        }
        Matcher grouped = GROUPED.matcher(number);
        if (!grouped.matches()) {
            throw BadValue.quoting("intake_not_a_number", number);
        }
        if (!grouped.group(1).equals(" ")) {
            marksSeen.add(grouped.group(1).equals(",") ? '.' : ',');
        }
        return new BigDecimal(number.replace(grouped.group(1), "").replace(',', '.'));
    }

    private BigDecimal settle(String number) {
        char written = number.charAt(number.length() - 4);
        BigDecimal asFraction = new BigDecimal(number.replace(',', '.'));
        if (mark != null && mark == written) {
            return asFraction;
        }
        if (mark != null && !typed) {
            return asFraction.movePointRight(3);
        }
        metAmbiguity = true;
        String key = typed ? "intake_ambiguous_typed_number" : AMBIGUITY;
        throw new BadValue(Message.of(key, number, asFraction, asFraction.movePointRight(3)));
    }
}
