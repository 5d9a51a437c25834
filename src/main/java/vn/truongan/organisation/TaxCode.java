package vn.truongan.organisation;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vn.truongan.intake.value.BadValue;
import vn.truongan.text.Message;

/** A tax code of 10 digits with an optional branch, or the 12-digit personal number that a household uses. */
public final class TaxCode {

    private static final int[] WEIGHTS = {31, 29, 23, 19, 17, 13, 7, 5, 3};
    private static final Pattern SPACING = Pattern.compile("[\\s\\p{Z}.]");
    private static final Pattern OF_BUSINESS = Pattern.compile("(\\d{10})(?:\\p{Pd}?(\\d{3}))?");
    private static final Pattern PERSONAL = Pattern.compile("(?!000)\\d{12}");

    private TaxCode() {}

    /** The one spelling that is stored, so that two claims to a code are seen to be the same. */
    public static String parse(String typed) {
        String code = SPACING.matcher(typed).replaceAll("");
        if (isPersonal(code)) {
            return code;
        }
        Matcher parts = OF_BUSINESS.matcher(code);
        if (!parts.matches()) {
            throw new BadValue(Message.of("tax_code_shape"));
        }
        String main = parts.group(1);
        String branch = parts.group(2);
        if (!addsUp(main)) {
            throw new BadValue(Message.of("tax_code_check_digit"));
        }
        if ("000".equals(branch)) {
            throw new BadValue(Message.of("tax_code_branch"));
        }
        return branch == null ? main : main + "-" + branch;
    }

    static Optional<String> tryParse(String typed) {
        try {
            return Optional.of(parse(typed));
        } catch (BadValue notACode) {
            return Optional.empty();
        }
    }

    static boolean isPersonal(String code) {
        return PERSONAL.matcher(code).matches();
    }

    private static boolean addsUp(String tenDigits) {
        int sum = 0;
        for (int i = 0; i < WEIGHTS.length; i++) {
            sum += WEIGHTS[i] * Character.digit(tenDigits.charAt(i), 10);
        }
        return Character.digit(tenDigits.charAt(WEIGHTS.length), 10) == 10 - sum % 11;
    }
}
