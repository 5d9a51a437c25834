package vn.truongan.intake.grid;

/**
 * What one cell holds, without the blanks around it.
 *
 * @param numeric a workbook stored it as a number, so its decimal mark is a point whatever its author saw
 */
public record Cell(String text, boolean numeric) {

    public static final Cell BLANK = new Cell("", false);

    /** A formula whose result was never stored. */
    static final Cell NOT_CALCULATED = new Cell("=…", false);

    /** Far more than any name or value may have. */
    private static final int MAX_LENGTH = 2_000;

    public static Cell of(String written) {
        String text = written.length() > MAX_LENGTH ? written.substring(0, MAX_LENGTH) + "…" : written;
        String stripped = strip(text);
        return stripped.isEmpty() ? BLANK : new Cell(stripped, false);
    }

    static String strip(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isPadding(text.charAt(from))) {
            from++;
        }
        while (from < to && isPadding(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    public boolean isBlank() {
        return text.isEmpty();
    }

    private static boolean isPadding(char c) {
        // An escape is left for whoever removes the colour code that it starts.
        return (c <= ' ' && c != 0x1B) || (c >= 0xA0 && (Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF));
    }
}
