package vn.truongan.report.paper;

/** Spreadsheet programs do not all fit a row to its wrapped text on opening a file, so the file states the height. */
final class RowHeights {

    private static final int POINTS_PER_LINE = 15;
    private static final int PADDING = 4;
    private static final int HIGHEST_IN_EXCEL = 409;

    /** The characters of a column's width that its indent and margins take. */
    private static final int UNUSABLE = 2;

    private RowHeights() {}

    static int ofLines(int lines) {
        return Math.min(HIGHEST_IN_EXCEL, lines * POINTS_PER_LINE + PADDING);
    }

    /** In points, for a text that wraps at its spaces in a column so many characters wide. */
    static int of(String text, int width) {
        int room = Math.max(1, width - UNUSABLE);
        int lines = 1;
        for (int start = 0; text.length() - start > room; lines++) {
            int space = text.lastIndexOf(' ', start + room);
            start = space > start ? space + 1 : start + room;
        }
        return ofLines(lines);
    }
}
