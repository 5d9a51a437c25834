package vn.truongan.intake.value;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vn.truongan.text.Language;
import vn.truongan.text.Message;

/** Numbers typed in forms. */
public final class Numbers {

    private static final Pattern SIGNED = Pattern.compile("([+-]?) ?(" + Decimals.NUMBER + ")");

    private Numbers() {}

    /**
     * Reads a finite number of either sign, with either decimal mark.
     *
     * @throws BadValue also for "1.500" in Vietnamese and "1,500" in English, which are ambiguous
     */
    public static double parse(String text, Language language) {
        Matcher signed = SIGNED.matcher(Texts.fold(text));
        if (!signed.matches()) {
            throw text.isBlank()
                    ? new BadValue(Message.of("intake_required"))
                    : BadValue.quoting("intake_not_a_number", text);
        }
        BigDecimal size = Decimals.typedIn(language).read(signed.group(2));
        double number = (signed.group(1).equals("-") ? size.negate() : size).doubleValue();
        if (!Double.isFinite(number)) {
            throw BadValue.quoting("intake_value_absurd", text);
        }
        return number;
    }
}
