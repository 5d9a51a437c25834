package vn.truongan.intake.grid;

/**
 * What one cell holds, without the blanks around it.
 *
 * @param numeric a workbook stored it as a number, so its decimal mark is a point whatever its author saw
 */
public record Cell(String text, boolean numeric) {

    public static final Cell BLANK = new Cell("", false);

    public static Cell of(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isPadding(text.charAt(from))) {
            from++;
        }
        while (from < to && isPadding(text.charAt(to - 1))) {
            to--;
        }
        return from == to ? BLANK : new Cell(text.substring(from, to), false);
    }

    public boolean isBlank() {
        return text.isEmpty();
    }

    private static boolean isPadding(char c) {
        return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF));
    }
}
