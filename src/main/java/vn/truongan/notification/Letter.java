package vn.truongan.notification;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A mail, already in its reader's language. Templates escape it like any other text. */
public record Letter(
        String language,
        String title,
        String lead,
        List<Part> parts,
        @Nullable Link button,
        String why,
        @Nullable Link settings) {

    private static final Pattern BREAKS = Pattern.compile("[\\s\\p{Z}\\p{Cc}\\p{Cf}]+");
    private static final int LONGEST_SUBJECT = 120;

    public record Link(String text, String url) {}

    /** The notices of one organisation. */
    public record Part(String heading, List<Line> lines, Link all) {}

    public record Line(Link title, List<String> details, boolean alarming) {}

    /** One line, however long and however broken the users' text was. */
    static String oneLine(String text, int longest) {
        String line = BREAKS.matcher(text).replaceAll(" ").strip();
        return line.codePointCount(0, line.length()) <= longest
                ? line
                : line.substring(0, line.offsetByCodePoints(0, longest - 1)) + "…";
    }

    String subjectLine() {
        return "[Trường An] " + oneLine(title, LONGEST_SUBJECT);
    }
}
