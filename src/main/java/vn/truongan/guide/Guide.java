package vn.truongan.guide;

import java.util.List;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** One role's guide in one language. */
public record Guide(String role, String title, String lead, List<Chapter> chapters) {

    private static final Parser PARSER = Parser.builder().build();
    private static final HtmlRenderer RENDERER =
            HtmlRenderer.builder().escapeHtml(true).build();

    public record Chapter(String title, String html) {}

    /** Reads a title, a line that says whom the guide serves, and a second-level heading for each task. */
    static Guide of(String role, String markdown) {
        List<String> parts = List.of(markdown.split("(?m)^## "));
        String opening = parts.get(0).substring("# ".length());
        List<Chapter> chapters = parts.stream()
                .skip(1)
                .map(part -> new Chapter(firstLine(part), RENDERER.render(PARSER.parse(afterFirstLine(part)))))
                .toList();
        return new Guide(role, firstLine(opening), afterFirstLine(opening), chapters);
    }

    private static String firstLine(String text) {
        return text.substring(0, text.indexOf('\n')).strip();
    }

    private static String afterFirstLine(String text) {
        return text.substring(text.indexOf('\n')).strip();
    }
}
