package vn.truongan.regulation;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How the positions of spot readings compare. */
final class Positions {

    private static final Pattern HEIGHT = Pattern.compile("(\\d{1,9}(?:[.,]\\d{0,20})?|[.,]\\d{1,20}) ?(m|cm)?");

    private Positions() {}

    /** Heights compare as numbers, so "1,5 m", "1.50" and "150 cm" are one position. Other text compares as a name. */
    static String key(String position) {
        String name = Names.key(position);
        Matcher height = HEIGHT.matcher(name);
        if (!height.matches()) {
            return name;
        }
        BigDecimal number = new BigDecimal(height.group(1).replace(',', '.'));
        BigDecimal metres = "cm".equals(height.group(2)) ? number.movePointLeft(2) : number;
        return metres.stripTrailingZeros().toPlainString();
    }
}
